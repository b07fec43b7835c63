package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.BitSet;
import mini.language.fun.closure.Kind;
import mini.language.fun.stack.Registers;
import mini.language.nodes.Slots;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * One way to keep a waiting call on the stack: its slots, then this block's label. The block itself pops them when the
 * callee has returned. If a slot holds another kind of value later, the site gets a new block with a new label.
 */
final class ResumeBlock extends Block {
    final CallSite site;

    @CompilationFinal(dimensions = 1)
    private final SavedSlot[] saved;

    private final int label;
    private final int numberCells;
    private final int referenceCells;

    /** The same, with a number wherever this one admits both kinds, if it does anywhere. */
    private final @Nullable ResumeBlock whenSmall;

    @CompilationFinal
    private @Nullable SavedSlot result;

    private ResumeBlock(CallSite site, SavedSlot[] saved, @Nullable ResumeBlock whenSmall) {
        super(site.region);
        this.site = site;
        this.saved = saved;
        this.numberCells = SavedSlot.numbers(saved) + 1;
        this.referenceCells = SavedSlot.references(saved);
        this.whenSmall = whenSmall;
        this.label = region.labels().add(this);
    }

    /** Adds the block for these slots, which takes the place of {@code narrower}. */
    static ResumeBlock add(CallSite site, SavedSlot[] saved, @Nullable ResumeBlock narrower) {
        SavedSlot[] small = Arrays.stream(saved).map(SavedSlot::whenSmall).toArray(SavedSlot[]::new);
        if (narrower == null || Arrays.equals(small, saved)) {
            return new ResumeBlock(site, saved, null);
        }
        ResumeBlock known = narrower.whenSmall == null ? narrower : narrower.whenSmall;
        return new ResumeBlock(
                site, saved, Arrays.equals(known.saved, small) ? known : new ResumeBlock(site, small, null));
    }

    /** How to keep these slots, so as to admit their values and all that {@code narrower} admits. */
    static SavedSlot[] widen(@Nullable ResumeBlock narrower, VirtualFrame frame, int[] slots) {
        boolean hasSameSlots = narrower != null
                && Arrays.equals(
                        slots,
                        Arrays.stream(narrower.saved).mapToInt(SavedSlot::slot).toArray());
        SavedSlot[] saved = new SavedSlot[slots.length];
        for (int i = 0; i < slots.length; i++) {
            saved[i] =
                    narrower != null && hasSameSlots ? narrower.saved[i].widen(frame) : SavedSlot.of(frame, slots[i]);
        }
        return saved;
    }

    @ExplodeLoop
    boolean admits(VirtualFrame frame) {
        for (SavedSlot one : saved) {
            if (!one.admits(frame) || (region.isObserved() && !Slots.isSet(frame, one.slot()))) {
                return false;
            }
        }
        return true;
    }

    void push(VirtualFrame frame, Registers registers) {
        if (whenSmall != null && Unboxed.usually(whenSmall.admits(frame))) {
            whenSmall.pushSlots(frame, registers);
        } else {
            pushSlots(frame, registers);
        }
    }

    @ExplodeLoop
    private void pushSlots(VirtualFrame frame, Registers registers) {
        if (registers.lacksNumbers(numberCells) || (referenceCells > 0 && registers.lacksReferences(referenceCells))) {
            region.grow(registers, numberCells, referenceCells);
        }
        for (SavedSlot one : saved) {
            if (one.hasNumber()) {
                registers.pushNumber(one.number(frame));
            }
            if (one.hasReference()) {
                registers.pushReference(one.reference(frame));
            }
        }
        registers.pushNumber(label);
        registers.room -= site.depth;
    }

    @Override
    @ExplodeLoop
    boolean execute(VirtualFrame frame, Registers registers) {
        registers.room += site.depth;
        takeResult(frame, registers.carriedNumbers[0], registers.carriedReferences[0]);
        for (int i = saved.length - 1; i >= 0; i--) {
            long number = saved[i].hasNumber() ? registers.popNumber() : 0;
            Object reference = saved[i].hasReference() ? registers.popReference() : null;
            saved[i].restore(frame, number, reference);
        }
        return true;
    }

    private void takeResult(VirtualFrame frame, long number, @Nullable Object reference) {
        SavedSlot known = result;
        if (known == null || !known.kind().admits(reference == null)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = new SavedSlot(
                    site.result, Kind.widen(known == null ? null : known.kind(), reference == null), null);
            result = known;
        }
        known.restore(frame, number, reference);
    }

    /** Pops the slots after an error. */
    void discard(Registers registers) {
        for (int i = 1; i < numberCells; i++) {
            registers.popNumber();
        }
        for (int i = 0; i < referenceCells; i++) {
            registers.popReference();
        }
    }

    @Override
    int successor(boolean outcome) {
        return site.next().index;
    }

    @Override
    public void addWritten(BitSet written) {
        written.set(site.result);
    }

    @Override
    public boolean receivesCarried() {
        return true;
    }
}
