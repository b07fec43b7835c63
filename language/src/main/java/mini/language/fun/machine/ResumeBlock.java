package mini.language.fun.machine;

import static mini.language.fun.machine.Kind.NUMBER;
import static mini.language.fun.machine.Kind.REFERENCE;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.BitSet;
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
    private final int label;

    @CompilationFinal(dimensions = 1)
    private final int[] slots;

    @CompilationFinal(dimensions = 1)
    private final int[] kinds;

    private final boolean hasReferences;

    /** The same, with a number wherever this one admits both kinds, if it does anywhere. */
    private final @Nullable ResumeBlock whenSmall;

    private ResumeBlock(CallSite site, int label, int[] slots, int[] kinds, @Nullable ResumeBlock whenSmall) {
        super(site.region);
        this.site = site;
        this.label = label;
        this.slots = slots;
        this.kinds = kinds;
        this.hasReferences = Arrays.stream(kinds).anyMatch(kind -> kind != NUMBER);
        this.whenSmall = whenSmall;
    }

    /** Admits a frame with numbers in {@code holdNumbers}, and all that {@code narrower} admits. */
    static ResumeBlock add(CallSite site, int[] slots, BitSet holdNumbers, @Nullable ResumeBlock narrower) {
        ResumeBlock earlier = narrower != null && Arrays.equals(slots, narrower.slots) ? narrower : null;
        int[] kinds = new int[slots.length];
        Arrays.setAll(
                kinds,
                i -> (holdNumbers.get(slots[i]) ? NUMBER : REFERENCE) | (earlier == null ? 0 : earlier.kinds[i]));
        int[] small = Arrays.stream(kinds)
                .map(kind -> kind == REFERENCE ? kind : NUMBER)
                .toArray();
        if (earlier == null || Arrays.equals(small, kinds)) {
            return add(site, slots, kinds, null);
        }
        ResumeBlock known = earlier.whenSmall == null ? earlier : earlier.whenSmall;
        return add(site, slots, kinds, Arrays.equals(known.kinds, small) ? known : add(site, slots, small, null));
    }

    private static ResumeBlock add(CallSite site, int[] slots, int[] kinds, @Nullable ResumeBlock whenSmall) {
        return site.region.labels().addResume(label -> new ResumeBlock(site, label, slots, kinds, whenSmall));
    }

    @ExplodeLoop
    boolean admits(VirtualFrame frame) {
        for (int i = 0; i < slots.length; i++) {
            if (!Kind.admits(kinds[i], frame, slots[i]) || (region.isObserved() && !Slots.isSet(frame, slots[i]))) {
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
        registers.prepareToPushNumbers(region.deep);
        for (int i = 0; i < slots.length; i++) {
            if (i % Registers.RUN == 0 && i > 0) {
                registers.prepareToPushNumbers(region.deep);
            }
            if (i % Registers.RUN == 0 && hasReferences) {
                registers.prepareToPushReferences(region.deep);
            }
            boolean isNumber = Kind.holdsNumber(kinds[i], frame, slots[i]);
            if (kinds[i] != REFERENCE) {
                registers.pushNumber(isNumber ? frame.getLong(slots[i]) : 0);
            }
            if (!isNumber) {
                registers.pushReference(frame.getObject(slots[i]));
            } else if (kinds[i] != NUMBER) {
                registers.pushNull();
            }
        }
        registers.pushNumber(label);
        registers.room -= site.depth;
    }

    @Override
    @ExplodeLoop
    boolean execute(VirtualFrame frame, Registers registers) {
        registers.label = Labels.LEAVE;
        registers.room += site.depth;
        frame.copy(BlockLoopNode.RESULT, site.result);
        registers.continueToPopNumbers();
        for (int i = slots.length - 1; i >= 0; i--) {
            prepareToPop(registers, slots.length - 1 - i);
            long number = kinds[i] == REFERENCE ? 0 : registers.popNumber();
            Object reference = kinds[i] == NUMBER ? null : registers.popReference();
            Kind.restore(kinds[i], frame, slots[i], number, reference);
        }
        return true;
    }

    /** Pops the slots after an error. */
    void discard(Registers registers) {
        for (int i = slots.length - 1; i >= 0; i--) {
            prepareToPop(registers, slots.length - 1 - i);
            if (kinds[i] != REFERENCE) {
                registers.popNumber();
            }
            if (kinds[i] != NUMBER) {
                registers.popReference();
            }
        }
    }

    /** The first run of numbers was prepared with the label. */
    private void prepareToPop(Registers registers, int popped) {
        if (popped % Registers.RUN == 0 && popped > 0) {
            registers.prepareToPopNumbers(region.deep);
        }
        if (popped % Registers.RUN == 0 && hasReferences) {
            registers.prepareToPopReferences(region.deep);
        }
    }

    @Override
    Block successor(boolean outcome) {
        return site.next();
    }

    @Override
    BitSet live() {
        return onlyResult();
    }

    @Override
    void addWritten(BitSet written) {
        written.set(site.result);
    }
}
