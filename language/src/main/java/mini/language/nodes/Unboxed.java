package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;

/**
 * The half of a value that a {@code long} cannot hold. Where small and big integers meet, one {@code Object} for both
 * would box the small ones. This holder never escapes, so compiled code keeps the value in two registers.
 */
public final class Unboxed {
    private @Nullable Object reference;

    /** Returns the value if it is small, and otherwise holds it. */
    public long split(Object value) {
        if (value instanceof Long small) {
            return small;
        }
        return hold(value);
    }

    /** As {@link #split}, for a value that is known not to be small. */
    public long hold(Object value) {
        reference = value;
        return 0;
    }

    /** Tells the compiler to spend its registers on the small case: the other takes long anyway. */
    public static boolean usually(boolean isSmall) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, isSmall);
    }

    public boolean isSmall() {
        return usually(reference == null);
    }

    /** Null if the value is small. */
    public @Nullable Object reference() {
        return reference;
    }
}
