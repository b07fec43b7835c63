package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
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

/** A function value. Its environment holds a copy of just the variables that the code uses, as frame arguments. */
@ExportLibrary(InteropLibrary.class)
final class Closure implements TruffleObject {
    private static final FrameDescriptor NO_SLOTS = new FrameDescriptor();

    final FunctionCode code;
    private final @Nullable MaterializedFrame environment;

    /** A function that captures nothing needs no frame. */
    Closure(FunctionCode code) {
        this.code = code;
        this.environment = null;
    }

    Closure(FunctionCode code, Object[] captured) {
        this.code = code;
        this.environment = Truffle.getRuntime().createMaterializedFrame(captured, NO_SLOTS);
    }

    Object captured(int index) {
        if (environment == null) {
            throw CompilerDirectives.shouldNotReachHere();
        }
        return environment.getArguments()[index];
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
