package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Locals;
import mini.language.runtime.MiniError;
import org.jspecify.annotations.Nullable;

/**
 * An operand outside any statement, such as the product in {@code n * fact (n - 1)}. A debugger stops at an error only
 * within a statement, so this node makes one when there is an error, and throws it again from there.
 */
final class StopOnErrorNode extends ExpressionNode {
    private final Locals scope;

    @Child
    private ExpressionNode operand;

    @Child
    private @Nullable ExpressionNode stop;

    StopOnErrorNode(ExpressionNode operand, Locals scope) {
        this.operand = operand;
        this.scope = scope;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            return operand.execute(frame);
        } catch (MiniError error) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            stop = insert(statement(at(span(), new Rethrow(error)), scope));
            notifyInserted(stop);
            return stop.execute(frame);
        }
    }

    private static final class Rethrow extends ExpressionNode {
        private final MiniError error;

        Rethrow(MiniError error) {
            this.error = error;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            throw error;
        }
    }
}
