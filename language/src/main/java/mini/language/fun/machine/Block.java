package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import mini.language.fun.stack.Registers;
import mini.language.runtime.CallTrace;
import mini.language.runtime.MiniError;

/** A node of a region. An edge is made when it is first taken, so compiled code holds only the paths that have run. */
abstract non-sealed class Block extends Node implements Operation {
    static final int UNLINKED = Integer.MIN_VALUE;

    final Region region;

    int index;
    private volatile int whenTrue = UNLINKED;
    private volatile int whenFalse = UNLINKED;
    private long timesTrue;
    private long timesFalse;

    Block(Region region) {
        this.region = region;
    }

    abstract boolean execute(VirtualFrame frame, Registers registers);

    /** Finds or makes what {@link #follow} returns. Called once, under the root's lock. */
    abstract int successor(boolean outcome);

    /** Adds the calls that wait in this frame, for an error in this block. */
    void addWaitingCalls(CallTrace trace) {}

    @Override
    public final boolean run(VirtualFrame frame, Registers registers) {
        try {
            return execute(frame, registers);
        } catch (MiniError error) {
            CompilerDirectives.transferToInterpreter();
            registers.flush(0);
            addWaitingCalls(error.trace());
            throw error;
        }
    }

    @Override
    public final int follow(boolean outcome) {
        if (outcome) {
            timesTrue++;
        } else {
            timesFalse++;
        }
        int target = linked(outcome);
        return target == UNLINKED ? link(outcome) : target;
    }

    final int linked(boolean outcome) {
        return outcome ? whenTrue : whenFalse;
    }

    final int link(boolean outcome) {
        return atomic(() -> {
            if (linked(outcome) == UNLINKED) {
                if (outcome) {
                    whenTrue = successor(true);
                } else {
                    whenFalse = successor(false);
                }
                region.noteNewPath();
            }
            return linked(outcome);
        });
    }

    /** How often the interpreter has run it. */
    final long visits() {
        return timesTrue + timesFalse;
    }

    /** Of the outcome true. */
    final double probability() {
        long wins = timesTrue;
        return (wins + 0.5) / (wins + timesFalse + 1);
    }
}
