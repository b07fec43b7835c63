package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loop of a compiled region a single entry. A return can land in the middle of a loop. The compiler would
 * mend that with a switch of its own, through which it carries a tag and two values for each slot. Instead, the offending
 * jumps take a detour through the region's dispatch, with their values in a few registers and their kinds in the label.
 *
 * <p>Detours are planned anew for each compilation, and never change.
 */
final class Detours {
    private static final int MAX_CARRIED = 32;

    /** Where compiled code starts, and where returns go. */
    final int start;

    private final int numbers;
    private final int references;

    /** By the index of a block: where its true edge leads instead, or 0. */
    @CompilationFinal(dimensions = 1)
    private final int[] instead;

    private Detours(Region region, List<CheckpointBlock> jumps) {
        List<LoopHead> rarestFirst = jumps.stream()
                .map(jump -> jump.head)
                .distinct()
                .sorted(Comparator.comparingLong(head -> head.visits))
                .toList();
        List<Arrival> arrivals = new ArrayList<>();
        Block next = region.body.block(BlockLoopNode.DISPATCH);
        for (LoopHead head : rarestFirst) {
            arrivals.add(new Arrival(this, head, Integer.MIN_VALUE + arrivals.size(), next));
            next = linked(arrivals.getLast());
            next.link(false);
        }
        this.start = next.index;
        this.numbers = mostOf(Kind.NUMBER, arrivals);
        this.references = mostOf(Kind.REFERENCE, arrivals);
        this.instead = new int[region.body.size()];
        for (CheckpointBlock jump : jumps) {
            instead[jump.index] = linked(new Departure(arrivals.get(rarestFirst.indexOf(jump.head)), next)).index;
        }
        region.labels().pop().ifPresent(pop -> instead[pop.index] = start);
    }

    /** Returns null if the region needs none. Call it under the root's lock. */
    static @Nullable Detours plan(Region region) {
        List<CheckpointBlock> jumps = LoopAnalysis.jumpsToDivert(region.body, MAX_CARRIED);
        return jumps.isEmpty() ? null : new Detours(region, jumps);
    }

    private static Block linked(Block block) {
        block.region.body.add(block).link(true);
        return block;
    }

    private static int mostOf(int kind, List<Arrival> arrivals) {
        return arrivals.stream()
                .mapToInt(arrival -> (int) Arrays.stream(arrival.kinds)
                        .filter(held -> (held & kind) != 0)
                        .count())
                .max()
                .orElseThrow();
    }

    void prepare(Registers registers) {
        registers.carriedNumbers = new long[numbers];
        registers.carriedReferences = new Object[references];
    }

    /** Where to go from a block whose true edge leads to {@code next}. */
    int from(Block block, int next) {
        return block.index < instead.length && instead[block.index] != 0 ? instead[block.index] : next;
    }

    /** Moves the live slots to the registers, and goes to the dispatch. */
    private static final class Departure extends Block {
        private final Arrival arrival;
        private final Block dispatch;

        Departure(Arrival arrival, Block dispatch) {
            super(arrival.region);
            this.arrival = arrival;
            this.dispatch = dispatch;
        }

        @Override
        @ExplodeLoop
        boolean execute(VirtualFrame frame, Registers registers) {
            int[] slots = arrival.slots;
            int[] kinds = arrival.kinds;
            for (int i = 0; i < slots.length; i++) {
                if (!Kind.admits(kinds[i], frame, slots[i])) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    arrival.head.observe(frame);
                    return false;
                }
            }
            int numbers = 0;
            int references = 0;
            for (int i = 0; i < slots.length; i++) {
                boolean isNumber = Kind.holdsNumber(kinds[i], frame, slots[i]);
                if (kinds[i] != Kind.REFERENCE) {
                    registers.carriedNumbers[numbers++] = isNumber ? frame.getLong(slots[i]) : 0;
                }
                if (kinds[i] != Kind.NUMBER) {
                    registers.carriedReferences[references++] = isNumber ? null : frame.getObject(slots[i]);
                }
                SlotValues.setLong(frame, slots[i], 0);
            }
            registers.label = arrival.label;
            return true;
        }

        @Override
        Block successor(boolean outcome) {
            return outcome ? dispatch : arrival.head.block;
        }

        @Override
        BitSet live() {
            return arrival.head.block.live();
        }
    }

    /** If the label is its own, moves the registers back to the slots and goes to the head of the loop. */
    private static final class Arrival extends Block {
        final LoopHead head;
        final int label;

        @CompilationFinal(dimensions = 1)
        final int[] slots;

        @CompilationFinal(dimensions = 1)
        final int[] kinds;

        private final Detours detours;
        private final Block otherwise;

        Arrival(Detours detours, LoopHead head, int label, Block otherwise) {
            super(otherwise.region);
            this.detours = detours;
            this.head = head;
            this.label = label;
            this.slots = head.liveSlots;
            this.kinds = Arrays.stream(head.kinds)
                    .map(kind -> Math.max(kind, Kind.NUMBER))
                    .toArray();
            this.otherwise = otherwise;
        }

        @Override
        @ExplodeLoop
        boolean execute(VirtualFrame frame, Registers registers) {
            if (registers.label != label) {
                if (!(otherwise instanceof Arrival)) {
                    registers.dropCarried(detours.numbers, detours.references);
                }
                return false;
            }
            int numbers = 0;
            int references = 0;
            for (int i = 0; i < slots.length; i++) {
                long number = kinds[i] == Kind.REFERENCE ? 0 : registers.carriedNumbers[numbers++];
                Object reference = kinds[i] == Kind.NUMBER ? null : registers.carriedReferences[references++];
                Kind.restore(kinds[i], frame, slots[i], number, reference);
            }
            registers.dropCarried(detours.numbers, detours.references);
            registers.label = Labels.LEAVE;
            return true;
        }

        @Override
        Block successor(boolean outcome) {
            return outcome ? head.block : otherwise;
        }

        @Override
        BitSet live() {
            return onlyResult();
        }
    }
}
