package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.BitSet;
import java.util.List;
import mini.language.fun.nodes.MakeClosureNode;
import org.jspecify.annotations.Nullable;

/**
 * Has the compiler repeat the body of a small inner loop, since compiled code polls twice at each jump back. The
 * compiler merges the paths on which {@link BlockLoopNode} has the same position, so a position names a block and a copy.
 */
final class Unrolling {
    static final Unrolling NONE = new Unrolling(0);

    /** The step from one copy of a block to the next. */
    private static final int COPY = 1 << 24;

    private static final int MAX_NODES = 160;
    private static final int MAX_COPIES = 4;

    private record Loop(int head, int copies) {}

    /** By the index of a block. */
    @CompilationFinal(dimensions = 1)
    private final @Nullable Loop[] loops;

    Unrolling(int blocks) {
        this.loops = new Loop[blocks];
    }

    void add(Block head, BitSet blocks) {
        List<Block> body = blocks.stream().mapToObj(head.region.body::block).toList();
        if (body.stream().anyMatch(Unrolling::isHeavy)) {
            return;
        }
        int nodes = body.stream().mapToInt(NodeUtil::countNodes).sum();
        Loop loop = new Loop(head.index, Math.clamp(MAX_NODES / nodes, 1, MAX_COPIES));
        blocks.stream().forEach(index -> loops[index] = loop);
    }

    /** Beside a push or an allocation, the polls cost little. */
    private static boolean isHeavy(Block block) {
        return block instanceof ColdCallBlock
                || block instanceof PartialCallBlock
                || (block instanceof JumpBlock jump && jump.pushes)
                || NodeUtil.findFirstNodeInstance(block, MakeClosureNode.class) != null;
    }

    static int blockAt(int position) {
        return position % COPY;
    }

    /** The position after an edge to {@code target}. */
    @SuppressWarnings("ReferenceEquality") // A record's equals is too much for partial evaluation.
    int next(int position, int target) {
        Loop loop = loopOf(blockAt(position));
        if (loop == null || loop != loopOf(target)) {
            return target;
        }
        int copy = position / COPY + (target == loop.head ? 1 : 0);
        return copy % loop.copies * COPY + target;
    }

    private @Nullable Loop loopOf(int index) {
        return index >= 0 && index < loops.length ? loops[index] : null;
    }
}
