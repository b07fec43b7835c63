package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import mini.language.nodes.ExpressionNode;

/** The body of a function that tail-calls itself, run as a loop. */
final class TailLoopNode extends ExpressionNode {
    @Child
    private LoopNode loop;

    TailLoopNode(ExpressionNode body) {
        this.loop = Truffle.getRuntime().createLoopNode(new Turn(body));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return loop.execute(frame);
    }

    private static final class Turn extends Node implements RepeatingNode {
        @Child
        private ExpressionNode body;

        Turn(ExpressionNode body) {
            this.body = body;
        }

        @Override
        public Object executeRepeatingWithValue(VirtualFrame frame) {
            Object result = body.execute(frame);
            return result instanceof SelfTailCallNode.Again ? CONTINUE_LOOP_STATUS : result;
        }

        @Override
        public boolean executeRepeating(VirtualFrame frame) {
            throw CompilerDirectives.shouldNotReachHere();
        }
    }
}
