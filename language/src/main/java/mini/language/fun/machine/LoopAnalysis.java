package mini.language.fun.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the jumps that make a region's graph irreducible. A graph is reducible if it has no cycle without a back edge,
 * which is an edge to a block that dominates its source. Every cycle has a checkpoint, so only those are looked at.
 */
final class LoopAnalysis {
    private final BlockLoopNode body;
    private final int maxLiveSlots;
    private final List<CheckpointBlock> checkpoints = new ArrayList<>();

    /** Their edges count as if they came from the dispatch. */
    private final List<CheckpointBlock> diverted = new ArrayList<>();

    private LoopAnalysis(BlockLoopNode body, int maxLiveSlots) {
        this.body = body;
        this.maxLiveSlots = maxLiveSlots;
        body.forEachBlock(block -> {
            if (block instanceof CheckpointBlock checkpoint) {
                checkpoints.add(checkpoint);
            }
        });
    }

    /** The checkpoints that must go through the dispatch for the graph to be reducible. */
    static List<CheckpointBlock> jumpsToDivert(BlockLoopNode body, int maxLiveSlots) {
        LoopAnalysis analysis = new LoopAnalysis(body, maxLiveSlots);
        for (var jump = analysis.cheapestOffender(); jump.isPresent(); jump = analysis.cheapestOffender()) {
            analysis.checkpoints.remove(jump.get());
            analysis.diverted.add(jump.get());
        }
        return analysis.diverted;
    }

    private Optional<CheckpointBlock> cheapestOffender() {
        BitSet roots = new BitSet();
        BitSet cut = new BitSet();
        roots.set(BlockLoopNode.DISPATCH);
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
                .filter(jump -> !cutOrBack.get(jump.index) && jump.head.liveSlots.length <= maxLiveSlots)
                .sorted(Comparator.comparingInt(jump -> jump.head.liveSlots.length))
                .filter(jump -> {
                    BitSet head = new BitSet();
                    head.set(jump.head.block.index);
                    return reachable(head, cutOrBack).get(jump.index);
                })
                .findFirst();
    }

    /** Follows no edge out of {@code ends}, and none back to the dispatch, which dominates everything. */
    private BitSet reachable(BitSet starts, BitSet ends) {
        BitSet seen = (BitSet) starts.clone();
        ArrayDeque<Integer> work = new ArrayDeque<>();
        starts.stream().forEach(work::push);
        while (!work.isEmpty()) {
            int index = work.pop();
            if (!ends.get(index)) {
                body.block(index).forEachLinked(next -> {
                    if (next != BlockLoopNode.DISPATCH && !seen.get(next)) {
                        seen.set(next);
                        work.push(next);
                    }
                });
            }
        }
        return seen;
    }
}
