package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.language.runtime.Uninitialized;
import mini.syntax.text.Faults;

/** Reads a frame slot. The slot's tag says what it holds, or that it is unset, in compiled code too. */
public abstract class ReadLocalNode extends UsuallySmallNode {
    protected final int slot;
    private final boolean unsetIsValue;

    @CompilationFinal
    private boolean hasHeldBig;

    ReadLocalNode(int slot, boolean unsetIsValue) {
        this.slot = slot;
        this.unsetIsValue = unsetIsValue;
    }

    public static ReadLocalNode create(int slot) {
        return ReadLocalNodeGen.create(slot, false);
    }

    /** Gives {@link Uninitialized} instead of an error. */
    public static ReadLocalNode createLenient(int slot) {
        return ReadLocalNodeGen.create(slot, true);
    }

    public final int slot() {
        return slot;
    }

    /** For a slot that is set, and holds no unboxed boolean. */
    @Override
    public final void evaluate(VirtualFrame frame, Unboxed result) {
        if (Unboxed.usually(frame.isLong(slot))) {
            result.setSmall(frame.getLong(slot));
        } else {
            result.setReference(frame.getObject(slot));
        }
    }

    @Override
    public final long smallResult(VirtualFrame frame) {
        NotSmall.throwUnless(frame.isLong(slot));
        return frame.getLong(slot);
    }

    @Specialization(guards = "frame.isLong(slot)")
    final long readLong(VirtualFrame frame) {
        return small(frame.getLong(slot));
    }

    @Specialization(guards = "frame.isBoolean(slot)")
    final boolean readBoolean(VirtualFrame frame) {
        return frame.getBoolean(slot);
    }

    @Specialization(guards = {"frame.isObject(slot)", "isBig(frame)"})
    final Object readBig(VirtualFrame frame) {
        expectBig();
        return frame.getObject(slot);
    }

    @Specialization(guards = {"frame.isObject(slot)", "!isBig(frame)"})
    final Object readObject(VirtualFrame frame) {
        return frame.getObject(slot);
    }

    /** Compiled code does not ask of a slot that has held only functions. */
    final boolean isBig(VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter() && frame.getObject(slot) instanceof BigInt) {
            hasHeldBig = true;
        }
        return hasHeldBig && frame.getObject(slot) instanceof BigInt;
    }

    @Specialization(guards = "isUnset(frame)")
    final Object readUnset(VirtualFrame frame) {
        if (unsetIsValue) {
            return Uninitialized.VALUE;
        }
        CompilerDirectives.transferToInterpreter();
        String name = (String) frame.getFrameDescriptor().getSlotName(slot);
        throw new MiniError(
                Faults.unsetVariable(name, span(), Slots.contents(frame).keySet()), this);
    }

    final boolean isUnset(VirtualFrame frame) {
        return !Slots.isSet(frame, slot);
    }
}
