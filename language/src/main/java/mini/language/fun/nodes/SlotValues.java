package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import mini.language.fun.closure.Closure;
import org.jspecify.annotations.Nullable;

/** Access to slots that hold either a {@code long} or a reference. */
public final class SlotValues {
    private SlotValues() {}

    public static Object get(VirtualFrame frame, int slot) {
        return frame.isLong(slot) ? (Object) frame.getLong(slot) : frame.getObject(slot);
    }

    @ExplodeLoop
    public static Object[] get(VirtualFrame frame, int first, int count) {
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = get(frame, first + i);
        }
        return values;
    }

    public static void setLong(VirtualFrame frame, int slot, long value) {
        // A reference that the slot held before would stay in a register.
        if (CompilerDirectives.inCompiledCode()) {
            frame.clear(slot);
        }
        frame.setLong(slot, value);
    }

    public static void setObject(VirtualFrame frame, int slot, @Nullable Object value) {
        // Likewise a number.
        if (CompilerDirectives.inCompiledCode()) {
            frame.clear(slot);
        }
        frame.setObject(slot, value);
    }

    /** A closure that is known to be there. */
    public static Closure closure(VirtualFrame frame, int slot) {
        return (Closure) frame.getObject(slot);
    }
}
