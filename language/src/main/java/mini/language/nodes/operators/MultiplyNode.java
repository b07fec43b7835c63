package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;

abstract class MultiplyNode extends BinaryNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.MULTIPLY;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long withoutOverflow(long left, long right) {
        return small(Math.multiplyExact(left, right));
    }

    @Specialization(replaces = "withoutOverflow")
    final Object withOverflow(long left, long right) {
        long product = left * right;
        boolean overflowed = Math.multiplyHigh(left, right) != product >> 63;
        return overflowed ? big(left, right) : small(product);
    }

    @Specialization(guards = "isBig(left, right)")
    final Object big(Object left, Object right) {
        expectBig();
        return multiply(BigInt.of(left), BigInt.of(right));
    }

    @TruffleBoundary
    private Object multiply(BigInt left, BigInt right) {
        if (left.bitLength() + right.bitLength() > Faults.MAX_INTEGER_BITS) {
            throw new MiniError(Faults.integerTooLarge(span()), this);
        }
        return left.multiply(right);
    }
}
