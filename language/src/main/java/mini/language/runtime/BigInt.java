package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigDecimal;
import java.math.BigInteger;

/** An integer that does not fit in a {@code long}. The operations take and give either a {@link Long} or one of these. */
@ExportLibrary(InteropLibrary.class)
public final class BigInt implements TruffleObject {
    private final boolean isNegative;
    private final long[] magnitude;

    private BigInt(boolean isNegative, long[] magnitude) {
        this.isNegative = isNegative;
        this.magnitude = magnitude;
    }

    /** A {@link Long} if the value fits in one. */
    @TruffleBoundary
    public static Object narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? (Object) value.longValue()
                : new BigInt(value.signum() < 0, Limbs.of(value));
    }

    private static Object narrow(boolean isNegative, long[] magnitude) {
        int length = Limbs.length(magnitude);
        if (length == 1) {
            return isNegative ? -magnitude[0] : magnitude[0];
        }
        return isNegative && length == 2 && magnitude[1] == 1 && magnitude[0] == 0
                ? (Object) Long.MIN_VALUE
                : new BigInt(isNegative, magnitude);
    }

    private static boolean isNegative(Object integer) {
        return integer instanceof Long small ? small < 0 : ((BigInt) integer).isNegative;
    }

    private static long[] magnitude(Object integer) {
        return integer instanceof Long small ? Limbs.of(small) : ((BigInt) integer).magnitude;
    }

    @TruffleBoundary
    public static Object add(Object left, Object right) {
        return sum(isNegative(left), magnitude(left), isNegative(right), magnitude(right));
    }

    @TruffleBoundary
    public static Object subtract(Object left, Object right) {
        return sum(isNegative(left), magnitude(left), !isNegative(right), magnitude(right));
    }

    private static Object sum(boolean leftIsNegative, long[] left, boolean rightIsNegative, long[] right) {
        if (leftIsNegative == rightIsNegative) {
            return narrow(leftIsNegative, Limbs.add(left, right));
        }
        return Limbs.compare(left, right) >= 0
                ? narrow(leftIsNegative, Limbs.subtract(left, right))
                : narrow(rightIsNegative, Limbs.subtract(right, left));
    }

    @TruffleBoundary
    public static Object multiply(Object left, Object right) {
        return narrow(isNegative(left) != isNegative(right), Limbs.multiply(magnitude(left), magnitude(right)));
    }

    /** Rounds towards zero. */
    @TruffleBoundary
    public static Object divide(Object left, Object right) {
        return narrow(
                isNegative(left) != isNegative(right),
                Limbs.divide(magnitude(left), magnitude(right)).quotient());
    }

    @TruffleBoundary
    public static Object remainder(Object left, Object right) {
        return narrow(
                isNegative(left),
                Limbs.divide(magnitude(left), magnitude(right)).remainder());
    }

    @TruffleBoundary
    public static int compare(Object left, Object right) {
        int sign = isNegative(left) ? -1 : 1;
        return isNegative(left) == isNegative(right) ? sign * Limbs.compare(magnitude(left), magnitude(right)) : sign;
    }

    /** As {@link BigInteger#bitLength}, by which the rules limit a product. */
    @TruffleBoundary
    public static long bitLength(Object integer) {
        long[] limbs = magnitude(integer);
        return Limbs.bitLength(limbs) - (isNegative(integer) && Limbs.isPowerOfTwo(limbs) ? 1 : 0);
    }

    public int lowBits() {
        return (int) (isNegative ? -magnitude[0] : magnitude[0]);
    }

    @ExportMessage(name = "isNumber")
    @ExportMessage(name = "fitsInBigInteger")
    boolean isInteger() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public BigInteger asBigInteger() {
        BigInteger absolute = Limbs.toBigInteger(magnitude);
        return isNegative ? absolute.negate() : absolute;
    }

    @ExportMessage(name = "fitsInByte")
    @ExportMessage(name = "fitsInShort")
    @ExportMessage(name = "fitsInInt")
    @ExportMessage(name = "fitsInLong")
    boolean isSmall() {
        return false;
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInFloat() {
        return isExactly(asBigInteger().floatValue());
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInDouble() {
        return isExactly(asBigInteger().doubleValue());
    }

    private boolean isExactly(double approximation) {
        return Double.isFinite(approximation)
                && new BigDecimal(approximation).toBigInteger().equals(asBigInteger());
    }

    @ExportMessage
    byte asByte() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    short asShort() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    int asInt() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    long asLong() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    @TruffleBoundary
    float asFloat() throws UnsupportedMessageException {
        if (!fitsInFloat()) {
            throw UnsupportedMessageException.create();
        }
        return asBigInteger().floatValue();
    }

    @ExportMessage
    @TruffleBoundary
    double asDouble() throws UnsupportedMessageException {
        if (!fitsInDouble()) {
            throw UnsupportedMessageException.create();
        }
        return asBigInteger().doubleValue();
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.INTEGER;
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(boolean allowSideEffects) {
        return asBigInteger().toString();
    }
}
