package mini.language.imp;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import mini.language.nodes.ExpressionNode;

/** A loop. Truffle compiles it while it runs, and polls for cancellation on each turn. */
final class WhileNode extends CommandNode {
    @Child
    private LoopNode loop;

    WhileNode(ExpressionNode condition, CommandNode body) {
        this.loop = Truffle.getRuntime().createLoopNode(new Turn(condition, body));
    }

    @Override
    public void execute(VirtualFrame frame) {
        loop.execute(frame);
    }

    private static final class Turn extends Node implements RepeatingNode {
        @Child
        private ExpressionNode condition;

        @Child
        private CommandNode body;

        Turn(ExpressionNode condition, CommandNode body) {
            this.condition = condition;
            this.body = body;
        }

        @Override
        public boolean executeRepeating(VirtualFrame frame) {
            if (!ExpressionNode.test(condition, frame)) {
                return false;
            }
            body.execute(frame);
            return true;
        }
    }
}
