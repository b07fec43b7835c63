package mini.language.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;

/** An operator whose result on small operands may be big. */
abstract class OverflowingNode extends BinaryNode {
    abstract ExpressionNode getLeft();

    abstract ExpressionNode getRight();

    abstract Object executeWith(Object left, Object right);

    /** The low 64 bits of the result. */
    abstract long wrapped(long left, long right);

    abstract boolean overflows(long left, long right);

    @Override
    public final long unboxed(VirtualFrame frame, Unboxed result) {
        Unboxed first = new Unboxed();
        Unboxed second = new Unboxed();
        long left = getLeft().unboxed(frame, first);
        long right = getRight().unboxed(frame, second);
        if (first.isSmall() && second.isSmall() && !overflows(left, right)) {
            return small(wrapped(left, right));
        }
        return result.split(executeWith(first.join(left), second.join(right)));
    }
}
