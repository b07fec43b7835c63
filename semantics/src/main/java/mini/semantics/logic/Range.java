package mini.semantics.logic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import mini.syntax.tree.BinaryOperator;

/** The integers between two bounds, both included. A missing bound is infinite. */
record Range(Optional<BigInteger> low, Optional<BigInteger> high) {
    static final Range ALL = new Range(Optional.empty(), Optional.empty());

    static Range of(BigInteger only) {
        return new Range(Optional.of(only), Optional.of(only));
    }

    Range plus(Range other) {
        return new Range(both(low, other.low, BigInteger::add), both(high, other.high, BigInteger::add));
    }

    Range times(BigInteger factor) {
        Optional<BigInteger> first = low.map(factor::multiply);
        Optional<BigInteger> second = high.map(factor::multiply);
        return factor.signum() < 0 ? new Range(second, first) : new Range(first, second);
    }

    Range dividedBy(BigInteger divisor) {
        BigInteger size = divisor.abs();
        return new Range(low.map(bound -> bound.divide(size)), high.map(bound -> bound.divide(size)))
                .times(BigInteger.valueOf(divisor.signum()));
    }

    Range remainder(BigInteger divisor) {
        BigInteger most = divisor.abs().subtract(BigInteger.ONE);
        boolean mayBeNegative = low.filter(bound -> bound.signum() >= 0).isEmpty();
        boolean mayBePositive = high.filter(bound -> bound.signum() <= 0).isEmpty();
        return new Range(
                Optional.of(mayBeNegative ? most.negate() : BigInteger.ZERO),
                Optional.of(mayBePositive ? most : BigInteger.ZERO));
    }

    /** The smallest range that holds both. */
    Range hull(Range other) {
        return new Range(both(low, other.low, BigInteger::min), both(high, other.high, BigInteger::max));
    }

    private static Optional<BigInteger> both(
            Optional<BigInteger> a, Optional<BigInteger> b, BiFunction<BigInteger, BigInteger, BigInteger> combine) {
        return a.flatMap(first -> b.map(second -> combine.apply(first, second)));
    }

    IntSet toSet() {
        return low.map(bound -> IntSet.where(BinaryOperator.GREATER_EQUAL, bound))
                .orElse(IntSet.ALL)
                .intersection(high.map(bound -> IntSet.where(BinaryOperator.LESS_EQUAL, bound))
                        .orElse(IntSet.ALL));
    }

    Prop contains(Polynomial value) {
        if (low.isPresent() && low.equals(high)) {
            return Prop.equal(value, Polynomial.of(low.get()));
        }
        return bound(value, BinaryOperator.GREATER_EQUAL, low).and(bound(value, BinaryOperator.LESS_EQUAL, high));
    }

    private static Prop bound(Polynomial value, BinaryOperator operator, Optional<BigInteger> limit) {
        return limit.map(number -> Prop.compare(value, operator, Polynomial.of(number)))
                .orElse(Prop.of(true));
    }
}
