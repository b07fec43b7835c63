package mini.language.fun.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import mini.language.nodes.ExpressionNode;

/** Steps that are one statement for tools: the operands of a call, or nothing at all. */
final class StepsNode extends ExpressionNode {
    @Children
    private final StepNode[] steps;

    StepsNode(StepNode... steps) {
        this.steps = steps;
    }

    @Override
    @ExplodeLoop
    @SuppressWarnings("NullAway") // To a tool, null is the result of a statement.
    public Object execute(VirtualFrame frame) {
        for (StepNode step : steps) {
            step.execute(frame);
        }
        return null;
    }
}
