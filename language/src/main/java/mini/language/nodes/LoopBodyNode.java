package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RepeatingNode;

/**
 * One turn of a loop, under a {@link LoopNode}.
 *
 * <p>When Truffle compiles a running loop, the frame is already an object on the heap, and every read and write in the
 * loop would go to memory. So the compiled entry copies the variables to a fresh frame, which the compiler keeps in
 * registers, runs the remaining turns there, and copies them back.
 */
public abstract class LoopBodyNode extends Node implements RepeatingNode {
    /** A larger frame costs the compiler more than the registers gain. */
    private static final int MAX_COPIED_SLOTS = 128;

    private static final int MAX_FIRST_TIER_TURNS = 20_000;

    /** Compiled code polls twice at each jump back, which is half the work of a small loop. So it repeats the body. */
    private static final int MAX_UNROLLED_NODES = 128;

    private static final int MAX_UNROLLED_TURNS = 4;

    @CompilationFinal
    private int unrolledTurns;

    /** Returns whether the loop goes on. */
    protected abstract boolean turn(VirtualFrame frame);

    /** Runs a loop whose body is one of these. Code that is compiled as a whole has no use for the copy. */
    public static void run(LoopNode loop, VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter() || ((LoopBodyNode) loop.getRepeatingNode()).turnWhileCompiled(frame)) {
            CompilerDirectives.transferToInterpreter();
            loop.execute(frame);
        }
    }

    @Override
    public final boolean executeRepeating(VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter()) {
            if (unrolledTurns == 0) {
                unrolledTurns = NodeUtil.findFirstNodeInstance(this, LoopNode.class) != null
                        ? 1
                        : Math.clamp(MAX_UNROLLED_NODES / NodeUtil.countNodes(this), 1, MAX_UNROLLED_TURNS);
            }
            return turn(frame);
        }
        FrameDescriptor layout = getRootNode().getFrameDescriptor();
        if (layout.getNumberOfSlots() > MAX_COPIED_SLOTS) {
            return turn(frame);
        }
        VirtualFrame registers = Truffle.getRuntime().createVirtualFrame(frame.getArguments(), layout);
        copy(frame, registers, layout.getNumberOfSlots());
        boolean goesOn;
        try {
            goesOn = turnWhileCompiled(registers);
        } catch (AbstractTruffleException error) {
            // A tool that stops at the error reads the frame.
            CompilerDirectives.transferToInterpreter();
            copy(registers, frame, layout.getNumberOfSlots());
            throw error;
        }
        copy(registers, frame, layout.getNumberOfSlots());
        return goesOn;
    }

    /** Returns true after a deoptimisation, so that the {@link LoopNode} can have the loop compiled again. */
    private boolean turnWhileCompiled(VirtualFrame frame) {
        int turns = 0;
        boolean goesOn = false;
        while (turnUnrolled(frame)) {
            // First-tier code is slow and cannot be replaced while it runs, so a long loop leaves it.
            if (CompilerDirectives.inInterpreter()
                    || (CompilerDirectives.hasNextTier() && ++turns == MAX_FIRST_TIER_TURNS)) {
                CompilerDirectives.transferToInterpreter();
                goesOn = true;
                break;
            }
            TruffleSafepoint.poll(this);
        }
        if (CompilerDirectives.hasNextTier()) {
            LoopNode.reportLoopCount(this, turns);
        }
        return goesOn;
    }

    @ExplodeLoop
    private boolean turnUnrolled(VirtualFrame frame) {
        for (int i = 1; i < unrolledTurns && !CompilerDirectives.hasNextTier(); i++) {
            if (!turn(frame)) {
                return false;
            }
        }
        return turn(frame);
    }

    @ExplodeLoop
    private static void copy(VirtualFrame from, VirtualFrame to, int slots) {
        for (int slot = 0; slot < slots; slot++) {
            if (from.isLong(slot)) {
                to.setLong(slot, from.getLong(slot));
            } else if (from.isObject(slot)) {
                to.setObject(slot, from.getObject(slot));
            } else if (from.isBoolean(slot)) {
                to.setBoolean(slot, from.getBoolean(slot));
            }
        }
    }

    @Override
    public final String toString() {
        return "loop in " + getRootNode();
    }
}
