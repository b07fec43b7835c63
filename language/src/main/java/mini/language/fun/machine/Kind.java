package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.nodes.SlotValues;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * Bits that say what a slot holds, and so how its value is kept outside the frame. A slot with both is kept as a number
 * and a reference, which is null for a number.
 */
final class Kind {
    static final int NUMBER = 1;
    static final int REFERENCE = 2;

    private Kind() {}

    static boolean admits(int kind, VirtualFrame frame, int slot) {
        return kind == NUMBER ? frame.isLong(slot) : kind != REFERENCE || frame.isObject(slot);
    }

    /** For a slot that the kind admits. */
    static boolean holdsNumber(int kind, VirtualFrame frame, int slot) {
        return kind == NUMBER || (kind != REFERENCE && frame.isLong(slot));
    }

    static void restore(int kind, VirtualFrame frame, int slot, long number, @Nullable Object reference) {
        if (kind == REFERENCE || !Unboxed.usually(reference == null)) {
            SlotValues.setObject(frame, slot, reference);
        } else {
            SlotValues.setLong(frame, slot, number);
        }
    }
}
