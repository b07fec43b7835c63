package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.BitSet;
import mini.language.fun.stack.Registers;

/**
 * Gives a loop of a compiled region a single entry. A return can land in the middle of a loop. The compiler would mend
 * that with a switch of its own, through which it carries a tag and two values for each slot. Instead, the offending jump
 * goes through the {@link LabelTest}s, with its values in a few registers and their kinds in the label.
 */
record Detour(CheckpointBlock jump, Arrival arrival) implements Operation {
    /** Moves the live slots to the registers. */
    @Override
    @ExplodeLoop
    public boolean run(VirtualFrame frame, Registers registers) {
        if (!SavedSlot.admitAll(arrival.carried, frame)) {
            return false;
        }
        int numbers = 0;
        int references = 0;
        for (SavedSlot one : arrival.carried) {
            if (one.hasNumber()) {
                registers.carriedNumbers[numbers++] = one.number(frame);
            }
            if (one.hasReference()) {
                registers.carriedReferences[references++] = one.reference(frame);
            }
        }
        registers.label = arrival.label;
        return true;
    }

    /** The checkpoint notes the new kind of value, for the next plan. */
    @Override
    public int follow(boolean outcome) {
        return jump.index;
    }

    @Override
    public BitSet live() {
        return jump.live();
    }

    /** Moves the registers back to the slots, at the head of the loop. */
    static final class Arrival implements Operation {
        final LoopHead head;

        /** Negative, unlike those that may be on the stack. */
        final int label;

        @CompilationFinal(dimensions = 1)
        final SavedSlot[] carried;

        Arrival(LoopHead head, int label) {
            this.head = head;
            this.label = label;
            this.carried = head.held();
        }

        @Override
        @ExplodeLoop
        public boolean run(VirtualFrame frame, Registers registers) {
            int numbers = 0;
            int references = 0;
            for (SavedSlot one : carried) {
                long number = one.hasNumber() ? registers.carriedNumbers[numbers++] : 0;
                Object reference = one.hasReference() ? registers.carriedReferences[references++] : null;
                one.restore(frame, number, reference);
            }
            return true;
        }

        @Override
        public boolean receivesCarried() {
            return true;
        }
    }
}
