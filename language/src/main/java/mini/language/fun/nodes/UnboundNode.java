package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.Supplier;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.MiniError;
import mini.syntax.text.Diagnostic;

/** A name with no binding. */
final class UnboundNode extends ExpressionNode {
    private final Supplier<Diagnostic> error;

    UnboundNode(Supplier<Diagnostic> error) {
        this.error = error;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        CompilerDirectives.transferToInterpreter();
        throw new MiniError(error.get(), this);
    }
}
