package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

abstract class AddNode extends OverflowingNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.ADD;
    }

    @Override
    final long wrapped(long left, long right) {
        return left + right;
    }

    @Override
    final boolean overflows(long left, long right) {
        long sum = left + right;
        return ((left ^ sum) & (right ^ sum)) < 0;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long withoutOverflow(long left, long right) {
        return small(Math.addExact(left, right));
    }

    @Specialization(replaces = "withoutOverflow")
    final Object withOverflow(long left, long right) {
        return overflows(left, right) ? big(left, right) : small(wrapped(left, right));
    }

    @Specialization(guards = "isBig(left, right)")
    final Object big(Object left, Object right) {
        expectBig();
        return BigInt.add(left, right);
    }
}
