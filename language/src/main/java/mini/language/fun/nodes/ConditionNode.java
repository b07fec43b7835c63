package mini.language.fun.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;

/** Checks that a condition is a boolean while still within its statement, where a debugger sees the variables. */
final class ConditionNode extends ExpressionNode {
    @Child
    private ExpressionNode condition;

    ConditionNode(ExpressionNode condition) {
        this.condition = condition;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return test(condition, frame);
    }
}
