package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

abstract class AddNode extends BinaryNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.ADD;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long withoutOverflow(long left, long right) {
        return small(Math.addExact(left, right));
    }

    @Specialization(replaces = "withoutOverflow")
    final Object withOverflow(long left, long right) {
        long sum = left + right;
        boolean overflowed = ((left ^ sum) & (right ^ sum)) < 0;
        return overflowed ? big(left, right) : small(sum);
    }

    @Specialization(guards = "isBig(left, right)")
    final Object big(Object left, Object right) {
        expectBig();
        return BigInt.of(left).add(BigInt.of(right));
    }
}
