package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;

/**
 * Holds a small integer or any other value. An {@code Object} for both would box the one, and need a type test for the
 * other. This holder never escapes, so compiled code keeps its parts in registers, and often knows which is in use.
 */
public final class Unboxed {
    private boolean isSmall;
    private long small;
    private @Nullable Object reference;

    public static Unboxed of(Object value) {
        Unboxed holder = new Unboxed();
        holder.set(value);
        return holder;
    }

    /** Each holder is set only once. */
    public void set(Object value) {
        if (value instanceof Long number) {
            setSmall(number);
        } else {
            setReference(value);
        }
    }

    public void setSmall(long value) {
        isSmall = true;
        small = value;
    }

    /** For a value that is known not to be a {@code Long}. */
    public void setReference(@Nullable Object value) {
        reference = value;
    }

    /** Tells the compiler to spend its registers on the small case: the other takes long anyway. */
    public static boolean usually(boolean isSmall) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, isSmall);
    }

    public boolean isSmall() {
        return isSmall;
    }

    /** 0 if the value is not small. */
    public long small() {
        return small;
    }

    /** Null if the value is small. */
    public @Nullable Object reference() {
        return reference;
    }

    @SuppressWarnings("NullAway") // One of the two has been set.
    public Object boxed() {
        return isSmall ? (Object) small : reference;
    }
}
