package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.language.fun.stack.Registers;

/**
 * Gives a loop of a compiled region a single entry. A return can land in the middle of a loop. The compiler would mend
 * that with a switch of its own, through which it carries a tag and two values for each slot. Instead, the offending jump
 * goes through the region's {@link Dispatch}, with its values in a few registers and their kinds in the label.
 */
final class Detour extends Block {
    /** The jump that it replaces. */
    final CheckpointBlock jump;

    private final Arrival arrival;

    private Detour(CheckpointBlock jump, Arrival arrival) {
        super(jump.region);
        this.jump = jump;
        this.arrival = arrival;
    }

    /** Jumps to the same head share a label. */
    static List<Detour> addAll(List<CheckpointBlock> jumps) {
        Map<LoopHead, Arrival> arrivals = new HashMap<>();
        List<Detour> detours = new ArrayList<>();
        for (CheckpointBlock jump : jumps) {
            Detour detour = jump.region.body.add(new Detour(jump, arrivals.computeIfAbsent(jump.head, Arrival::new)));
            detour.link(true);
            detour.arrival.link(true);
            detour.target().arrivals += jump.visits();
            detours.add(detour);
        }
        return detours;
    }

    Labels.Target target() {
        return region.labels().target(arrival.label);
    }

    int numbers() {
        return SavedSlot.numbers(arrival.carried);
    }

    int references() {
        return SavedSlot.references(arrival.carried);
    }

    /** Moves the live slots to the registers. */
    @Override
    @ExplodeLoop
    boolean execute(VirtualFrame frame, Registers registers) {
        if (!SavedSlot.admitAll(arrival.carried, frame)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            jump.head.observe(frame);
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

    @Override
    int successor(boolean outcome) {
        return outcome ? BlockLoopNode.DISPATCH : jump.head.block.index;
    }

    @Override
    BitSet live() {
        return jump.live();
    }

    /** Moves the registers back to the slots, and goes to the head of the loop. */
    static final class Arrival extends Block {
        private final LoopHead head;

        @CompilationFinal(dimensions = 1)
        private final SavedSlot[] carried;

        private final int label;

        private Arrival(LoopHead head) {
            super(head.block.region);
            this.head = head;
            this.carried = head.held();
            this.label = region.labels().add(this);
        }

        @Override
        @ExplodeLoop
        boolean execute(VirtualFrame frame, Registers registers) {
            int numbers = 0;
            int references = 0;
            for (SavedSlot one : carried) {
                long number = one.hasNumber() ? registers.carriedNumbers[numbers++] : 0;
                Object reference = one.hasReference() ? registers.carriedReferences[references++] : null;
                one.restore(frame, number, reference);
            }
            region.dropCarried(registers);
            return true;
        }

        @Override
        int successor(boolean outcome) {
            return head.block.index;
        }
    }
}
