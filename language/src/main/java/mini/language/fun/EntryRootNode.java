package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;

/** Evaluates a program. */
final class EntryRootNode extends RootNode {
    private final Supplier<Object> program;

    EntryRootNode(MiniFunLanguage language, Supplier<Object> program) {
        super(language);
        this.program = program;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate();
    }

    @TruffleBoundary
    private Object evaluate() {
        return program.get();
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
