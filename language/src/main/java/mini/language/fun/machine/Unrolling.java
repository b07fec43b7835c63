package mini.language.fun.machine;

import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.language.fun.nodes.MakeClosureNode;

/** Has a {@link Plan} repeat the body of a small inner loop, since compiled code polls twice at each jump back. */
final class Unrolling {
    private static final int MAX_NODES = 160;
    private static final int MAX_COPIES = 4;

    private record Loop(Block head, int copies) {}

    private final Map<Operation, Loop> loops = new HashMap<>();

    void add(Block head, BitSet blocks) {
        List<Block> body = blocks.stream().mapToObj(head.region.body::block).toList();
        if (body.stream().anyMatch(Unrolling::isHeavy)) {
            return;
        }
        int nodes = body.stream().mapToInt(NodeUtil::countNodes).sum();
        Loop loop = new Loop(head, Math.clamp(MAX_NODES / nodes, 1, MAX_COPIES));
        body.forEach(block -> loops.put(block, loop));
    }

    /** Beside a push or an allocation, the polls cost little. */
    private static boolean isHeavy(Block block) {
        return block instanceof ColdCallBlock
                || block instanceof PartialCallBlock
                || (block instanceof JumpBlock jump && jump.pushes)
                || NodeUtil.findFirstNodeInstance(block, MakeClosureNode.class) != null;
    }

    /** Which copy of {@code to} follows that copy of {@code from}. */
    int copyAfter(Operation from, int copy, Operation to) {
        Loop loop = loops.get(from);
        if (loop == null || !loop.equals(loops.get(to))) {
            return 0;
        }
        return to.equals(loop.head) ? (copy + 1) % loop.copies : copy;
    }
}
