package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.nodes.ExpressionNode;

final class ConditionalNode extends ExpressionNode {
    private final CountingConditionProfile taken = CountingConditionProfile.create();

    @Child
    private ExpressionNode condition;

    @Child
    private ExpressionNode thenBranch;

    @Child
    private ExpressionNode elseBranch;

    ConditionalNode(ExpressionNode condition, ExpressionNode thenBranch, ExpressionNode elseBranch) {
        this.condition = condition;
        this.thenBranch = thenBranch;
        this.elseBranch = elseBranch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return taken.profile(test(condition, frame)) ? thenBranch.execute(frame) : elseBranch.execute(frame);
    }
}
