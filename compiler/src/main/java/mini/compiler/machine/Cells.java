package mini.compiler.machine;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of exact integers, each of which may be unset. Those that fit are kept as {@code long}s. */
final class Cells {
    /** Stands in {@link #small} for a value that is large or unset. */
    static final long NOT_SMALL = Long.MIN_VALUE;

    final long[] small;

    /** Counts only where {@link #small} has {@link #NOT_SMALL}. */
    private final @Nullable BigInteger[] large;

    Cells(int size) {
        small = new long[size];
        large = new BigInteger[size];
        Arrays.fill(small, NOT_SMALL);
    }

    static long toSmall(BigInteger value) {
        return value.bitLength() < Long.SIZE ? value.longValue() : NOT_SMALL;
    }

    @Nullable
    BigInteger get(int index) {
        return small[index] == NOT_SMALL ? large[index] : BigInteger.valueOf(small[index]);
    }

    void set(int index, @Nullable BigInteger value) {
        small[index] = value == null ? NOT_SMALL : toSmall(value);
        large[index] = small[index] == NOT_SMALL ? value : null;
    }
}
