package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Kind;
import mini.language.fun.nodes.SlotValues;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * How a slot's value is kept while it is out of the frame: on the stack, or on its way to a label.
 *
 * @param constant the function that captures nothing and that the slot has always held, which need not be kept at all
 */
@SuppressWarnings("ReferenceEquality") // Closures have no other equality.
record SavedSlot(int slot, Kind kind, @Nullable Closure constant) {
    /** The narrowest that admits what the slot holds now. */
    static SavedSlot of(VirtualFrame frame, int slot) {
        if (!frame.isObject(slot)) {
            return new SavedSlot(slot, Kind.NUMBER, null);
        }
        return frame.getObject(slot) instanceof Closure closure && closure == closure.shape.function.constant
                ? new SavedSlot(slot, Kind.REFERENCE, closure)
                : new SavedSlot(slot, Kind.REFERENCE, null);
    }

    /** Admits what this admits, and what the slot holds now. */
    SavedSlot widen(VirtualFrame frame) {
        return admits(frame) ? this : new SavedSlot(slot, Kind.widen(kind, !frame.isObject(slot)), null);
    }

    /** Admits only numbers, if this admits them. */
    SavedSlot whenSmall() {
        return kind == Kind.EITHER ? new SavedSlot(slot, Kind.NUMBER, null) : this;
    }

    boolean admits(VirtualFrame frame) {
        if (kind == Kind.NUMBER) {
            return frame.isLong(slot);
        } else if (kind == Kind.REFERENCE) {
            return frame.isObject(slot) && (constant == null || frame.getObject(slot) == constant);
        }
        return true;
    }

    boolean hasNumber() {
        return kind.hasNumber();
    }

    boolean hasReference() {
        return kind.hasReference() && constant == null;
    }

    long number(VirtualFrame frame) {
        return kind == Kind.NUMBER || frame.isLong(slot) ? frame.getLong(slot) : 0;
    }

    @Nullable
    Object reference(VirtualFrame frame) {
        return kind == Kind.REFERENCE || !frame.isLong(slot) ? frame.getObject(slot) : null;
    }

    void restore(VirtualFrame frame, long number, @Nullable Object reference) {
        if (kind == Kind.NUMBER || (kind == Kind.EITHER && Unboxed.usually(reference == null))) {
            SlotValues.setLong(frame, slot, number);
        } else {
            SlotValues.setObject(frame, slot, constant == null ? reference : constant);
        }
    }

    static int numbers(SavedSlot[] slots) {
        return (int) Arrays.stream(slots).filter(SavedSlot::hasNumber).count();
    }

    static int references(SavedSlot[] slots) {
        return (int) Arrays.stream(slots).filter(SavedSlot::hasReference).count();
    }

    @ExplodeLoop
    static boolean admitAll(SavedSlot[] slots, VirtualFrame frame) {
        for (SavedSlot saved : slots) {
            if (!saved.admits(frame)) {
                return false;
            }
        }
        return true;
    }
}
