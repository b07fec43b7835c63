package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.NotSmall;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

abstract class RemainderNode extends BinaryNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.REMAINDER;
    }

    @Override
    public final long smallResult(VirtualFrame frame) {
        long left = getLeft().smallResult(frame);
        long right = getRight().smallResult(frame);
        NotSmall.throwUnless(right != 0);
        return left % right;
    }

    @Specialization(guards = "right != 0")
    final long ofSmall(long left, long right) {
        return small(left % right);
    }

    @Specialization(guards = {"isInteger(left)", "right == 0"})
    final Object byZero(Object left, long right) {
        throw divisionByZero(left);
    }

    @Specialization(guards = {"isBig(left, right)", "!isZero(right)"})
    final Object big(Object left, Object right) {
        expectBig();
        return BigInt.remainder(left, right);
    }
}
