package mini.language.nodes;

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
        reference = value;
        return 0;
    }

    public boolean isSmall() {
        return reference == null;
    }

    /** The value for which {@link #split} gave {@code small}. */
    public Object join(long small) {
        return reference == null ? (Object) small : reference;
    }
}
