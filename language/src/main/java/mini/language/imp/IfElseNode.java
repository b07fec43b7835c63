package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.nodes.ExpressionNode;

final class IfElseNode extends CommandNode {
    private final CountingConditionProfile taken = CountingConditionProfile.create();

    @Child
    private ExpressionNode condition;

    @Child
    private CommandNode thenBranch;

    @Child
    private CommandNode elseBranch;

    IfElseNode(ExpressionNode condition, CommandNode thenBranch, CommandNode elseBranch) {
        this.condition = condition;
        this.thenBranch = thenBranch;
        this.elseBranch = elseBranch;
    }

    @Override
    public void execute(VirtualFrame frame) {
        if (taken.profile(ExpressionNode.test(condition, frame))) {
            thenBranch.execute(frame);
        } else {
            elseBranch.execute(frame);
        }
    }
}
