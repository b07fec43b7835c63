package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.NotSmall;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/** An operator whose result on small operands may be big. */
abstract class OverflowingNode extends BinaryNode {
    abstract Object executeWith(Object left, Object right);

    /** The low 64 bits of the result. */
    abstract long wrapped(long left, long right);

    abstract boolean overflows(long left, long right);

    @Override
    public final boolean isArithmetic() {
        return true;
    }

    @Override
    public final long smallResult(VirtualFrame frame) {
        long left = getLeft().smallResult(frame);
        long right = getRight().smallResult(frame);
        NotSmall.throwUnless(!overflows(left, right));
        return wrapped(left, right);
    }

    /** One call keeps the boxing and all the specialisations out of compiled code. */
    @Override
    public final void evaluate(VirtualFrame frame, Unboxed result) {
        Unboxed left = getLeft().unboxed(frame);
        Unboxed right = getRight().unboxed(frame);
        result.set(boxed(left.reference(), left.small(), right.reference(), right.small()));
    }

    @TruffleBoundary
    private Object boxed(@Nullable Object first, long left, @Nullable Object second, long right) {
        return executeWith(first == null ? (Object) left : first, second == null ? (Object) right : second);
    }
}
