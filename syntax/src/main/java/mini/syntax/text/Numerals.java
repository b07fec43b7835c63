package mini.syntax.text;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads integers of any size. */
public final class Numerals {
    private static final int DIRECT_DIGITS = 2000;
    private static final String SPACES = "[\\s\u00A0\u1680\u180E\u2000-\u200A\u202F\u205F\u3000\uFEFF]*+";
    private static final Pattern SIGNED = Pattern.compile(SPACES + "([-+−–]?)([0-9]++)" + SPACES);

    private Numerals() {}

    /** Splits long numerals in halves, because {@link BigInteger}'s own conversion is quadratic. */
    public static BigInteger parseDigits(String digits, int radix) {
        if (digits.length() <= DIRECT_DIGITS) {
            return new BigInteger(digits, radix);
        }
        int half = digits.length() / 2;
        BigInteger scale = BigInteger.valueOf(radix).pow(digits.length() - half);
        return parseDigits(digits.substring(0, half), radix)
                .multiply(scale)
                .add(parseDigits(digits.substring(half), radix));
    }

    /** A decimal integer as a person types it: with a sign, or with spaces around it. */
    public static Optional<BigInteger> parse(String text) {
        Matcher matcher = SIGNED.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        BigInteger magnitude = parseDigits(matcher.group(2), 10);
        boolean negative = !matcher.group(1).isEmpty() && !matcher.group(1).equals("+");
        return Optional.of(negative ? magnitude.negate() : magnitude);
    }
}
