package mini.language.fun.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Plan} from a region's blocks. It works under the root's lock, so no edge is added meanwhile. */
final class Planner {
    /** The compiler gives up on a function with many more slots, and finding the dead ones would take long. */
    private static final int MAX_CLEARED_SLOTS = 512;

    /** A loop is unrolled if it has made so many turns for each jump to a label. */
    private static final int LONG_LOOP = 16;

    /** What becomes a vertex. The blocks of an unrolled loop have several. */
    private record Copy(Operation operation, int number) {}

    private final Region region;
    private final boolean isObserved;

    /** Otherwise every slot keeps its value. */
    private final boolean usesLiveness;

    private final List<LabelTest.Way> ways = new ArrayList<>();
    private final Map<Operation, Detour> detours = new HashMap<>();
    private final Unrolling unrolling = new Unrolling();
    private final List<Copy> copies = new ArrayList<>();
    private final Map<Copy, Integer> indices = new HashMap<>();
    private final Map<Operation, BitSet> live = new HashMap<>();
    private int numbers = 1;
    private int references = 1;

    Planner(Region region) {
        this.region = region;
        this.isObserved = region.isObserved();
        this.usesLiveness = !isObserved && region.slots <= MAX_CLEARED_SLOTS;
    }

    Plan plan() {
        List<Labels.Target> targets = region.labels().all().toList();
        targets.forEach(target -> ways.add(new LabelTest.Way(target.label, target.block, target.arrivals)));
        if (usesLiveness) {
            LoopAnalysis loops = new LoopAnalysis(region.body, targets);
            loops.jumpsToDivert().forEach(this::divert);
            long uses = ways.stream().mapToLong(LabelTest.Way::uses).sum();
            loops.forEachInnerLoop(LONG_LOOP * uses, unrolling::add);
        }
        indexOf(new Copy(LabelTest.row(ways), 0));
        List<Plan.Vertex> vertices = new ArrayList<>();
        while (vertices.size() < copies.size()) {
            vertices.add(vertex(copies.get(vertices.size())));
        }
        return new Plan(vertices, numbers, references, isObserved, region.plan());
    }

    /** Jumps to the same head share a label. */
    private void divert(LoopHead head, List<CheckpointBlock> jumps) {
        Detour.Arrival arrival = new Detour.Arrival(head, -ways.size());
        jumps.forEach(jump -> detours.put(jump, new Detour(jump, arrival)));
        ways.add(new LabelTest.Way(
                arrival.label, arrival, jumps.stream().mapToLong(Block::visits).sum()));
        numbers = Math.max(numbers, SavedSlot.numbers(arrival.carried));
        references = Math.max(references, SavedSlot.references(arrival.carried));
    }

    private Plan.Vertex vertex(Copy copy) {
        return switch (copy.operation) {
            case Block block ->
                new Plan.Vertex(block, block.probability(), linked(copy, block, true), linked(copy, block, false));
            case LabelTest test ->
                new Plan.Vertex(
                        test,
                        test.probability,
                        edge(copy, test.way.target()),
                        test.otherwise == null ? null : edge(copy, test.otherwise));
            case Detour detour -> new Plan.Vertex(detour, 1, edge(copy, dispatch()), null);
            case Detour.Arrival arrival -> new Plan.Vertex(arrival, 1, edge(copy, arrival.head.block), null);
        };
    }

    private Plan.@Nullable Edge linked(Copy copy, Block block, boolean outcome) {
        int target = block.linked(outcome);
        return switch (target) {
            case Block.UNLINKED -> null;
            case BlockLoopNode.EXIT -> edge(copy, null);
            case BlockLoopNode.DISPATCH -> edge(copy, dispatch());
            default -> edge(copy, detours.containsKey(block) ? detours.get(block) : region.body.block(target));
        };
    }

    private Operation dispatch() {
        return copies.getFirst().operation;
    }

    /** An edge to null leaves the region. */
    private Plan.Edge edge(Copy from, @Nullable Operation to) {
        BitSet dead = new BitSet();
        if (usesLiveness) {
            dead.or(live.computeIfAbsent(from.operation, Operation::live));
            from.operation.addWritten(dead);
            dead.andNot(to == null ? new BitSet() : live.computeIfAbsent(to, Operation::live));
        }
        return new Plan.Edge(
                to == null
                        ? BlockLoopNode.EXIT
                        : indexOf(new Copy(to, unrolling.copyAfter(from.operation, from.number, to))),
                dead.stream().toArray(),
                from.operation.receivesCarried() && to != null && !to.receivesCarried());
    }

    private int indexOf(Copy copy) {
        return indices.computeIfAbsent(copy, _ -> {
            copies.add(copy);
            return copies.size() - 1;
        });
    }
}
