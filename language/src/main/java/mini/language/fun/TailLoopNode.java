package mini.language.fun;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LoopBodyNode;

/** The body of a function that tail-calls itself, run as a loop. */
final class TailLoopNode extends ExpressionNode {
    @Child
    private LoopNode loop;

    TailLoopNode(ExpressionNode body) {
        this.loop = Truffle.getRuntime().createLoopNode(new Turn(body));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return LoopBodyNode.run(loop, frame);
    }

    ExpressionNode body() {
        return ((Turn) loop.getRepeatingNode()).body;
    }

    private static final class Turn extends LoopBodyNode {
        @Child
        private ExpressionNode body;

        Turn(ExpressionNode body) {
            this.body = body;
        }

        @Override
        protected Object turn(VirtualFrame frame) {
            Object result = body.execute(frame);
            return result instanceof SelfTailCallNode.Again ? CONTINUE_LOOP_STATUS : result;
        }
    }
}
