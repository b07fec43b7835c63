package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.nodes.ExpressionNode;
import org.jspecify.annotations.Nullable;

final class ConditionalNode extends ExpressionNode {
    private final CountingConditionProfile taken = CountingConditionProfile.create();
    private final boolean thenIsBaseCase;
    private final boolean elseIsBaseCase;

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
        this.thenIsBaseCase = isBaseCase(thenBranch);
        this.elseIsBaseCase = isBaseCase(elseBranch);
    }

    /** Calls stand only at the end of a branch or in a {@link LetNode}, so the top node tells. */
    private static boolean isBaseCase(ExpressionNode branch) {
        return !(branch instanceof CallNode
                || branch instanceof SelfTailCallNode
                || branch instanceof LetNode
                || branch instanceof ConditionalNode);
    }

    boolean hasBaseCase() {
        return thenIsBaseCase || elseIsBaseCase;
    }

    /** The value if the tests lead to a branch without calls, or else null. */
    @Nullable
    Object baseCase(VirtualFrame frame) {
        if (taken.profile(test(condition, frame))) {
            return thenIsBaseCase ? thenBranch.execute(frame) : null;
        } else if (elseBranch instanceof ConditionalNode next && next.hasBaseCase()) {
            return next.baseCase(frame);
        }
        return elseIsBaseCase ? elseBranch.execute(frame) : null;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return taken.profile(test(condition, frame)) ? thenBranch.execute(frame) : elseBranch.execute(frame);
    }
}
