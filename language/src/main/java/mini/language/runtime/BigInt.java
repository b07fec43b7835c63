package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigDecimal;
import java.math.BigInteger;

/** An integer as a {@link BigInteger}. A result that fits in a {@code long} is always a {@code long} instead. */
@ExportLibrary(InteropLibrary.class)
public final class BigInt implements TruffleObject {
    private final BigInteger value;

    private BigInt(BigInteger value) {
        this.value = value;
    }

    /** A {@link Long} if the value fits in one. */
    @TruffleBoundary
    public static Object narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : new BigInt(value);
    }

    /** Any integer in big form, for use as an operand only. */
    @TruffleBoundary
    public static BigInt of(Object integer) {
        return integer instanceof Long small ? new BigInt(BigInteger.valueOf(small)) : (BigInt) integer;
    }

    @TruffleBoundary
    public Object add(BigInt other) {
        return narrow(value.add(other.value));
    }

    @TruffleBoundary
    public Object subtract(BigInt other) {
        return narrow(value.subtract(other.value));
    }

    @TruffleBoundary
    public Object multiply(BigInt other) {
        return narrow(value.multiply(other.value));
    }

    @TruffleBoundary
    public Object divide(BigInt other) {
        return narrow(value.divide(other.value));
    }

    @TruffleBoundary
    public Object remainder(BigInt other) {
        return narrow(value.remainder(other.value));
    }

    @TruffleBoundary
    public int compare(BigInt other) {
        return value.compareTo(other.value);
    }

    @TruffleBoundary
    public long bitLength() {
        return value.bitLength();
    }

    @TruffleBoundary
    public int lowBits() {
        return value.intValue();
    }

    @ExportMessage(name = "isNumber")
    @ExportMessage(name = "fitsInBigInteger")
    boolean isInteger() {
        return true;
    }

    @ExportMessage
    public BigInteger asBigInteger() {
        return value;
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
        return isExactly(value.floatValue());
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInDouble() {
        return isExactly(value.doubleValue());
    }

    private boolean isExactly(double approximation) {
        return Double.isFinite(approximation)
                && new BigDecimal(approximation).toBigInteger().equals(value);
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
        return value.floatValue();
    }

    @ExportMessage
    @TruffleBoundary
    double asDouble() throws UnsupportedMessageException {
        if (!fitsInDouble()) {
            throw UnsupportedMessageException.create();
        }
        return value.doubleValue();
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
        return value.toString();
    }
}
