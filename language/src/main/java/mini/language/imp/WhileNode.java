package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LoopBodyNode;

/** A loop. Truffle compiles it while it runs, and polls for cancellation on each turn. */
final class WhileNode extends CommandNode {
    @Child
    private LoopNode loop;

    WhileNode(ExpressionNode condition, CommandNode body) {
        this.loop = Truffle.getRuntime().createLoopNode(new Turn(condition, body));
    }

    @Override
    public void execute(VirtualFrame frame) {
        LoopBodyNode.run(loop, frame);
    }

    private static final class Turn extends LoopBodyNode {
        private static final double CONTINUE_PROBABILITY = 0.95;

        @Child
        private ExpressionNode condition;

        @Child
        private CommandNode body;

        Turn(ExpressionNode condition, CommandNode body) {
            this.condition = condition;
            this.body = body;
        }

        @Override
        protected boolean turn(VirtualFrame frame) {
            if (!CompilerDirectives.injectBranchProbability(
                    CONTINUE_PROBABILITY, ExpressionNode.test(condition, frame))) {
                return false;
            }
            body.execute(frame);
            return true;
        }
    }
}
