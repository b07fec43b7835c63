package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

abstract class SubtractNode extends BinaryNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.SUBTRACT;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long withoutOverflow(long left, long right) {
        return small(Math.subtractExact(left, right));
    }

    @Specialization(replaces = "withoutOverflow")
    final Object withOverflow(long left, long right) {
        long difference = left - right;
        boolean overflowed = ((left ^ right) & (left ^ difference)) < 0;
        return overflowed ? big(left, right) : small(difference);
    }

    @Specialization(guards = "isBig(left, right)")
    final Object big(Object left, Object right) {
        expectBig();
        return BigInt.of(left).subtract(BigInt.of(right));
    }
}
