package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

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
        if (first.isSmall() && second.isSmall() && Unboxed.usually(!overflows(left, right))) {
            return small(wrapped(left, right));
        }
        expectBig();
        return result.split(boxed(first.reference(), left, second.reference(), right));
    }

    /** One call keeps the boxing and all the specialisations out of compiled code. */
    @TruffleBoundary
    private Object boxed(@Nullable Object first, long left, @Nullable Object second, long right) {
        return executeWith(first == null ? (Object) left : first, second == null ? (Object) right : second);
    }
}
