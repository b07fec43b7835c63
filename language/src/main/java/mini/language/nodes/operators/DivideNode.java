package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.NotSmall;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

abstract class DivideNode extends BinaryNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.DIVIDE;
    }

    @Specialization(guards = {"right != 0", "!overflows(left, right)"})
    final long withoutOverflow(long left, long right) {
        return small(left / right);
    }

    @Specialization(guards = "overflows(left, right)")
    final Object withOverflow(long left, long right) {
        return big(left, right);
    }

    @Specialization(guards = {"isInteger(left)", "right == 0"})
    final Object byZero(Object left, long right) {
        throw divisionByZero(left);
    }

    @Specialization(guards = {"isBig(left, right)", "!isZero(right)"})
    final Object big(Object left, Object right) {
        expectBig();
        return BigInt.divide(left, right);
    }

    @Override
    public final long smallResult(VirtualFrame frame) {
        long left = getLeft().smallResult(frame);
        long right = getRight().smallResult(frame);
        NotSmall.throwUnless(right != 0 && !overflows(left, right));
        return left / right;
    }

    static boolean overflows(long left, long right) {
        return right == -1 && left == Long.MIN_VALUE;
    }
}
