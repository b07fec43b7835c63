package mini.language.fun;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.runtime.HostValues;
import org.jspecify.annotations.Nullable;

/**
 * A function value, with a copy of just the variables that its code uses. The first few are in fields, and the rest are
 * the arguments of a {@link MaterializedFrame}: a frame for every closure would make most of them three objects.
 */
@ExportLibrary(InteropLibrary.class)
final class Closure implements TruffleObject {
    private static final FrameDescriptor NO_SLOTS = new FrameDescriptor();

    private static final int FIELDS = 3;
    private static final Object[] NOTHING = {};

    final FunctionCode code;
    private final @Nullable Object first;
    private final @Nullable Object second;
    private final @Nullable Object third;
    private final @Nullable MaterializedFrame environment;

    Closure(FunctionCode code) {
        this(code, NOTHING);
    }

    Closure(FunctionCode code, Object[] captured) {
        this.code = code;
        this.first = captured.length > 0 ? captured[0] : null;
        this.second = captured.length > 1 ? captured[1] : null;
        this.third = captured.length > 2 ? captured[2] : null;
        this.environment =
                captured.length > FIELDS ? Truffle.getRuntime().createMaterializedFrame(captured, NO_SLOTS) : null;
    }

    @SuppressWarnings("NullAway") // The translator only asks for what it captured.
    Object captured(int index) {
        return switch (index) {
            case 0 -> first;
            case 1 -> second;
            case 2 -> third;
            default -> environment.getArguments()[index];
        };
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    Object execute(Object[] arguments, @Bind Node node, @Cached IndirectCallNode call) {
        if (arguments.length != 1) {
            String rule = "a MiniFun function takes one argument at a time, as in f(a)(b)";
            throw HostValues.wrongArgumentCount(rule, arguments.length, code.root());
        }
        Object argument = HostValues.toValue(arguments[0], "the argument", code.root());
        FunContext context = FunContext.of(node);
        return HeapStack.complete(call.call(code.curriedTarget(), this, context.roomAt(0), argument), context);
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return code.root().getSourceSection();
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "<fun>";
    }
}
