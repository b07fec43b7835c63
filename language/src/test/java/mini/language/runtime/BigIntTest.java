package mini.language.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** The engine's integers against {@link BigInteger}, on digits that provoke carries and wrong guesses at a quotient. */
class BigIntTest {
    private static final int DIGIT_BITS = 63;
    private static final long[] EDGES = {0, 1, 2, 1L << 31, 1L << 32, 1L << 62, Long.MAX_VALUE - 1, Long.MAX_VALUE};

    private final Random random = new Random(1);

    @Test
    void shortOperands() {
        for (int i = 0; i < 20_000; i++) {
            check(number(4), number(3));
        }
    }

    @Test
    void operandsAroundTheLimitsOfTheSchoolbookMethods() {
        for (int i = 0; i < 300; i++) {
            BigInteger a = number(200);
            check(a, number(100));
            check(a, a);
            check(a, a.add(number(2)));
        }
    }

    private BigInteger number(int maxDigits) {
        BigInteger value = BigInteger.ZERO;
        for (int digits = 1 + random.nextInt(maxDigits); digits > 0; digits--) {
            long digit = random.nextInt(3) > 0
                    ? EDGES[random.nextInt(EDGES.length)]
                    : random.nextLong() >>> (1 + random.nextInt(2) * random.nextInt(DIGIT_BITS));
            value = value.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digit));
        }
        return random.nextBoolean() ? value : value.negate();
    }

    private static void check(BigInteger a, BigInteger b) {
        check(a, b, BigInt::add, BigInteger::add);
        check(a, b, BigInt::subtract, BigInteger::subtract);
        check(a, b, BigInt::multiply, BigInteger::multiply);
        if (b.signum() != 0) {
            check(a, b, BigInt::divide, BigInteger::divide);
            check(a, b, BigInt::remainder, BigInteger::remainder);
        }
        assertThat(BigInt.compare(BigInt.narrow(a), BigInt.narrow(b))).isEqualTo(a.compareTo(b));
    }

    private static void check(
            BigInteger a, BigInteger b, BinaryOperator<Object> actual, BinaryOperator<BigInteger> reference) {
        Object left = BigInt.narrow(a);
        Object result = actual.apply(left, a.equals(b) ? left : BigInt.narrow(b));
        BigInteger expected = reference.apply(a, b);
        if (expected.bitLength() < Long.SIZE) {
            assertThat(result).as(() -> a + " and " + b).isEqualTo(expected.longValue());
        } else {
            assertThat(((BigInt) result).asBigInteger())
                    .as(() -> a + " and " + b)
                    .isEqualTo(expected);
            assertThat(((BigInt) result).lowBits()).isEqualTo(expected.intValue());
        }
        assertThat(BigInt.bitLength(result)).isEqualTo(expected.bitLength());
    }
}
