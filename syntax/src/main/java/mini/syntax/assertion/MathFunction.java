package mini.syntax.assertion;

import java.util.Locale;

/** The functions that assertions may use and programs may not. */
public enum MathFunction {
    ABS(1),
    MIN(2),
    MAX(2),
    /** Never negative, and {@code gcd(0, 0)} is 0. */
    GCD(2),
    /** {@code x^n}, undefined for a negative exponent. {@code 0^0} is 1. */
    POWER(2),
    /** {@code n!}, undefined for a negative number. */
    FACTORIAL(1);

    private final int arity;

    MathFunction(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is written as an operator, not by name. These are also the two whose last argument has a floor. */
    public boolean isOperator() {
        return this == POWER || this == FACTORIAL;
    }
}
