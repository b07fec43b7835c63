package mini.language.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.nodes.ExpressionNode;
import mini.syntax.tree.BinaryOperator;

/** {@code &&} and {@code ||}. Each operand ends in a {@link BooleanOperandNode}, which has checked it. */
final class ShortCircuitNode extends ExpressionNode {
    private final boolean undecided;
    private final CountingConditionProfile needsRight = CountingConditionProfile.create();

    @Child
    private ExpressionNode left;

    @Child
    private ExpressionNode right;

    ShortCircuitNode(BinaryOperator operator, ExpressionNode left, ExpressionNode right) {
        this.undecided = operator == BinaryOperator.AND_THEN;
        this.left = left;
        this.right = right;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object first = left.execute(frame);
        return needsRight.profile(first instanceof Boolean value && value == undecided) ? right.execute(frame) : first;
    }
}
