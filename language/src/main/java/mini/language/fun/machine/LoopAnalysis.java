package mini.language.fun.machine;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Finds the jumps that make a region's graph irreducible. A graph is reducible if it has no cycle without a back edge,
 * which is an edge to a block that dominates its source. Every cycle has a checkpoint, so only those are looked at.
 */
final class LoopAnalysis {
    /** A jump with more live slots is left to the compiler. */
    private static final int MAX_CARRIED = 32;

    private final BlockLoopNode body;
    private final BitSet labelled = new BitSet();
    private final List<CheckpointBlock> checkpoints = new ArrayList<>();

    /** Their edges count as if they came from the dispatch. */
    private final List<CheckpointBlock> diverted = new ArrayList<>();

    /** Call it under the root's lock. */
    LoopAnalysis(BlockLoopNode body, List<Labels.Target> targets) {
        this.body = body;
        targets.stream().filter(target -> target.block != null).forEach(target -> labelled.set(target.index()));
        body.forEachBlock(block -> {
            if (block instanceof CheckpointBlock checkpoint) {
                checkpoints.add(checkpoint);
            }
        });
    }

    /** The checkpoints that must go through the dispatch for the graph to be reducible. */
    Map<LoopHead, List<CheckpointBlock>> jumpsToDivert() {
        for (var jump = cheapestOffender(); jump.isPresent(); jump = cheapestOffender()) {
            checkpoints.remove(jump.get());
            diverted.add(jump.get());
        }
        return byHead(diverted);
    }

    private static Map<LoopHead, List<CheckpointBlock>> byHead(List<CheckpointBlock> jumps) {
        return jumps.stream().collect(groupingBy(jump -> jump.head, LinkedHashMap::new, toList()));
    }

    /** Gives the head and the blocks of each loop that holds no other, and that has had at least so many turns. */
    void forEachInnerLoop(long turns, BiConsumer<Block, BitSet> action) {
        BitSet ends = new BitSet();
        Stream.concat(checkpoints.stream(), diverted.stream()).forEach(jump -> ends.set(jump.index));
        byHead(checkpoints).forEach((head, jumps) -> {
            BitSet ahead = reachable(only(head.block.index), ends);
            List<CheckpointBlock> back =
                    jumps.stream().filter(jump -> ahead.get(jump.index)).toList();
            if (!back.isEmpty() && back.stream().mapToLong(Block::visits).sum() >= turns) {
                BitSet loop = new BitSet();
                ahead.stream().forEach(index -> {
                    BitSet further = reachable(only(index), ends);
                    loop.set(index, back.stream().anyMatch(jump -> further.get(jump.index)));
                });
                action.accept(head.block, loop);
            }
        });
    }

    private static BitSet only(int index) {
        BitSet set = new BitSet();
        set.set(index);
        return set;
    }

    private Optional<CheckpointBlock> cheapestOffender() {
        BitSet roots = (BitSet) labelled.clone();
        BitSet cut = new BitSet();
        for (CheckpointBlock jump : diverted) {
            roots.set(jump.head.block.index);
            cut.set(jump.index);
        }
        BitSet cutOrBack = (BitSet) cut.clone();
        for (CheckpointBlock jump : checkpoints) {
            BitSet ends = (BitSet) cut.clone();
            ends.set(jump.head.block.index);
            cutOrBack.set(jump.index, !reachable(roots, ends).get(jump.index));
        }
        return checkpoints.stream()
                .filter(jump -> !cutOrBack.get(jump.index) && jump.head.liveSlots.length <= MAX_CARRIED)
                .sorted(Comparator.comparingInt(jump -> jump.head.liveSlots.length))
                .filter(jump ->
                        reachable(only(jump.head.block.index), cutOrBack).get(jump.index))
                .findFirst();
    }

    /** Follows no edge out of {@code ends}, and none back to the dispatch, which dominates everything. */
    private BitSet reachable(BitSet starts, BitSet ends) {
        BitSet seen = (BitSet) starts.clone();
        int[] work = new int[body.size()];
        int waiting = 0;
        for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
            work[waiting++] = start;
        }
        while (waiting > 0) {
            Block block = body.block(work[--waiting]);
            for (int edge = 0; edge < 2 && !ends.get(block.index); edge++) {
                int next = block.linked(edge == 0);
                if (next >= 0 && !seen.get(next)) {
                    seen.set(next);
                    work[waiting++] = next;
                }
            }
        }
        return seen;
    }
}
