package mini.language.runtime;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Arithmetic on natural numbers, as arrays of 63-bit digits with the lowest first. The spare bit holds a carry, which
 * Java cannot otherwise see. An array may end in zeros, and is never changed once it has been returned.
 *
 * <p>{@link BigInteger} has digits of half the size, and takes twice as long unless both operands are long enough for
 * its subquadratic algorithms. Those cases are left to it.
 */
final class Limbs {
    @SuppressWarnings("ArrayRecordComponent") // It is taken apart at once, and never compared.
    record Division(long[] quotient, long[] remainder) {}

    private static final int BITS = 63;
    private static final long MASK = Long.MAX_VALUE;
    private static final long HALF_MASK = 0xFFFF_FFFFL;
    private static final int MAX_SCHOOLBOOK_FACTOR = 32;
    private static final int MAX_SCHOOLBOOK_DIVISOR = 64;

    private Limbs() {}

    /** The absolute value. */
    static long[] of(long value) {
        return value == Long.MIN_VALUE ? new long[] {0, 1} : new long[] {Math.abs(value)};
    }

    /** The absolute value. */
    static long[] of(BigInteger value) {
        byte[] bytes = value.abs().toByteArray();
        long[] limbs = new long[(int) ((long) Byte.SIZE * bytes.length / BITS) + 1];
        int limb = 0;
        int filled = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            long next = Byte.toUnsignedLong(bytes[i]);
            limbs[limb] |= (next << filled) & MASK;
            filled += Byte.SIZE;
            if (filled >= BITS) {
                filled -= BITS;
                limbs[++limb] = next >>> (Byte.SIZE - filled);
            }
        }
        return limbs;
    }

    static BigInteger toBigInteger(long[] a) {
        byte[] bytes = new byte[(int) ((bitLength(a) + Byte.SIZE - 1) / Byte.SIZE)];
        int limb = 0;
        int used = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            long next = a[limb] >>> used;
            used += Byte.SIZE;
            if (used >= BITS) {
                used -= BITS;
                next |= at(a, ++limb) << (Byte.SIZE - used);
            }
            bytes[i] = (byte) next;
        }
        return new BigInteger(1, bytes);
    }

    /** Without the zeros at the end, but at least 1. */
    static int length(long[] a) {
        int length = a.length;
        while (length > 1 && a[length - 1] == 0) {
            length--;
        }
        return length;
    }

    static long bitLength(long[] a) {
        int top = length(a) - 1;
        return (long) BITS * top + Long.SIZE - Long.numberOfLeadingZeros(a[top]);
    }

    static boolean isPowerOfTwo(long[] a) {
        int top = length(a) - 1;
        int lowest = 0;
        while (lowest < top && a[lowest] == 0) {
            lowest++;
        }
        return lowest == top && Long.bitCount(a[top]) == 1;
    }

    static int compare(long[] a, long[] b) {
        int i = Math.max(a.length, b.length) - 1;
        while (i > 0 && at(a, i) == at(b, i)) {
            i--;
        }
        return Long.compare(at(a, i), at(b, i));
    }

    static long[] add(long[] a, long[] b) {
        int n = length(a);
        int m = length(b);
        if (n < m) {
            return add(b, a);
        }
        long[] sum = new long[n + 1];
        long carry = 0;
        for (int i = 0; i < m; i++) {
            long digit = a[i] + b[i] + carry;
            sum[i] = digit & MASK;
            carry = digit >>> BITS;
        }
        for (int i = m; i < n; i++) {
            long digit = a[i] + carry;
            sum[i] = digit & MASK;
            carry = digit >>> BITS;
        }
        sum[n] = carry;
        return sum;
    }

    /** For {@code a >= b}. */
    static long[] subtract(long[] a, long[] b) {
        long[] difference = new long[length(a)];
        long borrow = 0;
        for (int i = 0; i < difference.length; i++) {
            long digit = a[i] - at(b, i) - borrow;
            difference[i] = digit & MASK;
            borrow = digit >>> BITS;
        }
        int length = length(difference);
        return length + 1 < difference.length ? Arrays.copyOf(difference, length) : difference;
    }

    static long[] multiply(long[] a, long[] b) {
        int n = length(a);
        int m = length(b);
        if (n < m) {
            return multiply(b, a);
        } else if (m > MAX_SCHOOLBOOK_FACTOR) {
            BigInteger first = toBigInteger(a);
            return of(first.multiply(Arrays.equals(a, b) ? first : toBigInteger(b)));
        }
        long[] product = times(a, n, b[0], n + m);
        for (int j = 1; j < m; j++) {
            long carry = 0;
            long factor = b[j];
            for (int i = 0; i < n; i++) {
                long partial = low(a[i], factor) + product[j + i];
                long digit = (partial & MASK) + carry;
                product[j + i] = digit & MASK;
                carry = high(a[i], factor) + (partial >>> BITS) + (digit >>> BITS);
            }
            product[j + n] = carry;
        }
        return product;
    }

    /** The first {@code n} digits of {@code a} times one digit, in an array of a greater size. */
    private static long[] times(long[] a, int n, long factor, int size) {
        long[] product = new long[size];
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long next = a[i];
            long digit = low(next, factor) + carry;
            carry = high(next, factor) + (digit >>> BITS);
            product[i] = digit & MASK;
        }
        product[n] = carry;
        return product;
    }

    /** Knuth's algorithm D, for {@code b > 0}. */
    static Division divide(long[] a, long[] b) {
        int n = length(a);
        int m = length(b);
        if (n < m) {
            return new Division(of(0), a);
        } else if (m == 1) {
            return divideByDigit(a, n, b[0]);
        } else if (Math.min(m, n - m) > MAX_SCHOOLBOOK_DIVISOR) {
            BigInteger[] both = toBigInteger(a).divideAndRemainder(toBigInteger(b));
            return new Division(of(both[0]), of(both[1]));
        }
        // With the divisor's top bit set, a guess from the top digits is at most 2 too high.
        int shift = Long.numberOfLeadingZeros(b[m - 1]) - 1;
        long[] divisor = times(b, m, 1L << shift, m + 1);
        long[] rest = times(a, n, 1L << shift, n + 1);
        long[] quotient = new long[n - m + 1];
        long top = divisor[m - 1];
        for (int j = n - m; j >= 0; j--) {
            long guess = rest[j + m] == top ? MASK : divideDigits(rest[j + m], rest[j + m - 1], top);
            subtractMultiple(rest, j, divisor, m, guess);
            while (rest[j + m] < 0) {
                addBack(rest, j, divisor, m);
                guess--;
            }
            quotient[j] = guess;
        }
        long[] remainder = new long[m];
        for (int i = 0; i < m; i++) {
            remainder[i] = (rest[i] >>> shift | rest[i + 1] << (BITS - shift)) & MASK;
        }
        return new Division(quotient, remainder);
    }

    /** Multiplies by the digit's reciprocal, as in Möller and Granlund's "Improved division by invariant integers". */
    private static Division divideByDigit(long[] a, int n, long digit) {
        int shift = Long.numberOfLeadingZeros(digit);
        long divisor = digit << shift;
        long upperHalf = divideHalves(~divisor, HALF_MASK, divisor);
        long rest = (~divisor << Integer.SIZE | HALF_MASK) - upperHalf * divisor;
        long reciprocal = upperHalf << Integer.SIZE | divideHalves(rest, HALF_MASK, divisor);
        long[] quotient = new long[n];
        long remainder = 0;
        for (int i = n - 1; i >= 0; i--) {
            long high = remainder >>> 1 | a[i] >>> (Long.SIZE - shift);
            long low = a[i] << shift;
            long fraction = reciprocal * high + low;
            long carry = Long.compareUnsigned(fraction, low) < 0 ? 1 : 0;
            long guess = Math.unsignedMultiplyHigh(reciprocal, high) + high + carry + 1;
            remainder = low - guess * divisor;
            long excess = Long.compareUnsigned(remainder, fraction) > 0 ? -1 : 0;
            guess += excess;
            remainder += divisor & excess;
            if (Long.compareUnsigned(remainder, divisor) >= 0) {
                guess++;
                remainder -= divisor;
            }
            quotient[i] = guess;
        }
        return new Division(quotient, of(remainder >>> shift));
    }

    /** Leaves the digit at {@code start + m} negative if it takes too much. */
    private static void subtractMultiple(long[] rest, int start, long[] divisor, int m, long factor) {
        long borrow = 0;
        for (int i = 0; i < m; i++) {
            long partial = rest[start + i] - low(divisor[i], factor);
            long digit = (partial & MASK) - borrow;
            rest[start + i] = digit & MASK;
            borrow = high(divisor[i], factor) + (partial >>> BITS) + (digit >>> BITS);
        }
        rest[start + m] -= borrow;
    }

    private static void addBack(long[] rest, int start, long[] divisor, int m) {
        long carry = 0;
        for (int i = 0; i < m; i++) {
            long digit = rest[start + i] + divisor[i] + carry;
            rest[start + i] = digit & MASK;
            carry = digit >>> BITS;
        }
        rest[start + m] += carry;
    }

    /** Two digits by one that has its top bit set and exceeds {@code high}: algorithm D again, on halves of 64 bits. */
    private static long divideDigits(long high, long low, long digit) {
        long divisor = digit << 1;
        long upper = low >>> (Integer.SIZE - 1);
        long first = divideHalves(high, upper, divisor);
        long rest = (high << Integer.SIZE | upper) - first * divisor;
        return first << Integer.SIZE | divideHalves(rest, (low << 1) & HALF_MASK, divisor);
    }

    private static long divideHalves(long upperTwo, long third, long divisor) {
        long top = divisor >>> Integer.SIZE;
        long guess = Long.divideUnsigned(upperTwo, top);
        long rest = upperTwo - guess * top;
        while (rest <= HALF_MASK
                && Long.compareUnsigned(guess * (divisor & HALF_MASK), rest << Integer.SIZE | third) > 0) {
            guess--;
            rest += top;
        }
        return guess;
    }

    private static long low(long a, long b) {
        return (a * b) & MASK;
    }

    private static long high(long a, long b) {
        return Math.unsignedMultiplyHigh(a, b << 1);
    }

    private static long at(long[] a, int index) {
        return index < a.length ? a[index] : 0;
    }
}
