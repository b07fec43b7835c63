package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;

abstract class MultiplyNode extends OverflowingNode {
    @Override
    final BinaryOperator operator() {
        return BinaryOperator.MULTIPLY;
    }

    @Override
    final long wrapped(long left, long right) {
        return left * right;
    }

    @Override
    final boolean overflows(long left, long right) {
        return Math.multiplyHigh(left, right) != (left * right) >> 63;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long withoutOverflow(long left, long right) {
        return small(Math.multiplyExact(left, right));
    }

    @Specialization(replaces = "withoutOverflow")
    final Object withOverflow(long left, long right) {
        return overflows(left, right) ? big(left, right) : small(wrapped(left, right));
    }

    @Specialization(guards = "isBig(left, right)")
    final Object big(Object left, Object right) {
        expectBig();
        return multiply(left, right);
    }

    @TruffleBoundary
    private Object multiply(Object left, Object right) {
        if (BigInt.bitLength(left) + BigInt.bitLength(right) > Faults.MAX_INTEGER_BITS) {
            throw new MiniError(Faults.integerTooLarge(span()), this);
        }
        return BigInt.multiply(left, right);
    }
}
