package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.BitSet;
import java.util.function.IntConsumer;
import mini.language.fun.stack.Registers;
import mini.language.runtime.CallTrace;
import org.jspecify.annotations.Nullable;

/**
 * A node that does some work, and then chooses one of two blocks to go on with. An edge is made when it is first taken,
 * so compiled code holds only the paths that have run.
 */
abstract class Block extends Node {
    static final class Edge {
        final int target;

        /** The slots to clear on the way, or the compiler would keep their values for a deoptimisation. */
        @CompilationFinal(dimensions = 1)
        int[] dead = {};

        Edge(int target) {
            this.target = target;
        }
    }

    final Region region;

    @CompilationFinal
    int index;

    @CompilationFinal
    private volatile @Nullable Edge whenTrue;

    @CompilationFinal
    private volatile @Nullable Edge whenFalse;

    @CompilationFinal
    private long timesTrue;

    @CompilationFinal
    private long timesFalse;

    Block(Region region) {
        this.region = region;
    }

    /** Returns which edge to take. A block with only one returns true. */
    abstract boolean execute(VirtualFrame frame, Registers registers);

    /**
     * Finds or makes the next block, and returns its index, {@link BlockLoopNode#DISPATCH} or {@link
     * BlockLoopNode#EXIT}. Called once, under the root's lock.
     */
    abstract int successor(boolean outcome);

    /** The slots that this block or a later one may read, as a new set. */
    BitSet live() {
        return new BitSet();
    }

    /** Adds the slots that this block may write. */
    void addWritten(BitSet slots) {}

    /** Adds the calls that wait in this frame, for an error in this block. */
    void addWaitingCalls(CallTrace trace) {}

    /** The result must go straight to an {@code if}, or the compiler fails. */
    final boolean profile(boolean outcome) {
        if (CompilerDirectives.inCompiledCode()) {
            return CompilerDirectives.injectBranchProbability(
                    (timesTrue + 0.5) / (timesTrue + timesFalse + 1), outcome);
        } else if (outcome) {
            timesTrue++;
        } else {
            timesFalse++;
        }
        return outcome;
    }

    /** How often the interpreter has run it. */
    final long visits() {
        return timesTrue + timesFalse;
    }

    /** Returns the index of the next block. */
    final int follow(VirtualFrame frame, boolean outcome) {
        Edge edge = outcome ? whenTrue : whenFalse;
        if (edge == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            edge = link(outcome);
        }
        if (CompilerDirectives.inCompiledCode() && !region.isObserved()) {
            clear(frame, edge.dead);
        }
        return edge.target;
    }

    @ExplodeLoop
    private static void clear(VirtualFrame frame, int[] slots) {
        for (int slot : slots) {
            frame.clear(slot);
        }
    }

    final Edge link(boolean outcome) {
        return atomic(() -> {
            Edge edge = outcome ? whenTrue : whenFalse;
            if (edge != null) {
                return edge;
            }
            edge = new Edge(successor(outcome));
            findDeadSlots(edge);
            region.noteNewPath();
            if (outcome) {
                whenTrue = edge;
            } else {
                whenFalse = edge;
            }
            return edge;
        });
    }

    /** Gives the indices of the blocks that it has gone on with so far. */
    final void forEachLinked(IntConsumer action) {
        for (Edge edge : new Edge[] {whenTrue, whenFalse}) {
            if (edge != null && edge.target >= 0) {
                action.accept(edge.target);
            }
        }
    }

    final void findDeadSlots() {
        findDeadSlots(whenTrue);
        findDeadSlots(whenFalse);
    }

    private void findDeadSlots(@Nullable Edge edge) {
        if (edge != null && region.clearsDeadSlots()) {
            BitSet dead = live();
            addWritten(dead);
            if (edge.target >= 0) {
                dead.andNot(region.body.block(edge.target).live());
            }
            edge.dead = dead.stream().toArray();
        }
    }
}
