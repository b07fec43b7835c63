package mini.semantics.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mini.syntax.assertion.MathFunction;

/** The functions of assertions on numbers. They throw {@link Model.Undetermined} where the result would be huge. */
public final class Functions {
    private static final int MAX_BITS = 1 << 18;
    private static final int MAX_FACTORIAL = 3_000;

    private Functions() {}

    public static boolean isDefined(MathFunction function, List<BigInteger> arguments) {
        return !function.isOperator() || arguments.getLast().signum() >= 0;
    }

    /** Zero where it is undefined. */
    public static BigInteger apply(MathFunction function, List<BigInteger> arguments) {
        BigInteger a = arguments.getFirst();
        BigInteger b = arguments.getLast();
        if (!isDefined(function, arguments)) {
            return BigInteger.ZERO;
        }
        return switch (function) {
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case GCD -> a.gcd(b);
            case POWER -> power(a, b);
            case FACTORIAL -> factorial(a);
        };
    }

    static Optional<BigInteger> ifSmall(MathFunction function, List<BigInteger> arguments, int bits) {
        try {
            return Optional.of(apply(function, arguments)).filter(value -> value.bitLength() <= bits);
        } catch (Model.Undetermined _) {
            return Optional.empty();
        }
    }

    public static BigInteger product(BigInteger a, BigInteger b) {
        if (a.bitLength() + b.bitLength() > MAX_BITS) {
            throw new Model.Undetermined();
        }
        return a.multiply(b);
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        if (base.abs().compareTo(BigInteger.ONE) <= 0) {
            return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
        } else if (exponent.compareTo(BigInteger.valueOf(MAX_BITS / base.abs().bitLength())) > 0) {
            throw new Model.Undetermined();
        }
        return base.pow(exponent.intValue());
    }

    private static BigInteger factorial(BigInteger n) {
        if (n.compareTo(BigInteger.valueOf(MAX_FACTORIAL)) > 0) {
            throw new Model.Undetermined();
        }
        BigInteger product = BigInteger.ONE;
        for (int factor = n.intValue(); factor > 1; factor--) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return product;
    }
}
