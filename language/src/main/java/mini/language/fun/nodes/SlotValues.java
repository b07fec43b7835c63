package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import mini.language.fun.closure.Kind;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/** Access to slots that hold either a {@code long} or a reference. */
public final class SlotValues {
    private SlotValues() {}

    public static Object get(VirtualFrame frame, int slot) {
        return frame.isLong(slot) ? (Object) frame.getLong(slot) : frame.getObject(slot);
    }

    @ExplodeLoop
    public static Unboxed[] get(VirtualFrame frame, int first, int count) {
        Unboxed[] values = new Unboxed[count];
        for (int i = 0; i < count; i++) {
            values[i] = new Unboxed();
            if (frame.isLong(first + i)) {
                values[i].setSmall(frame.getLong(first + i));
            } else {
                values[i].setReference(frame.getObject(first + i));
            }
        }
        return values;
    }

    /** For a value that the kind admits. */
    public static void set(VirtualFrame frame, int slot, Kind kind, Unboxed value) {
        if (kind == Kind.NUMBER || (kind == Kind.EITHER && Unboxed.usually(value.isSmall()))) {
            setLong(frame, slot, value.small());
        } else {
            setObject(frame, slot, value.reference());
        }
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
}
