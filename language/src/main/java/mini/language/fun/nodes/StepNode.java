package mini.language.fun.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import mini.language.nodes.ExpressionNode;

/** A node that is run for its effect on the frame. */
public abstract class StepNode extends Node {
    public abstract void execute(VirtualFrame frame);

    /** Copies a slot, whatever it holds, so it has no type to be wrong about. */
    static final class Move extends StepNode {
        private final int from;
        private final int to;

        Move(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public void execute(VirtualFrame frame) {
            frame.copy(from, to);
        }
    }

    /** Runs a statement that has no value. */
    static final class Effect extends StepNode {
        @Child
        private ExpressionNode statement;

        Effect(ExpressionNode statement) {
            this.statement = statement;
        }

        @Override
        public void execute(VirtualFrame frame) {
            statement.execute(frame);
        }
    }
}
