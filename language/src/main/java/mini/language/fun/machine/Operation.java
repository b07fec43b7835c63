package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.BitSet;
import mini.language.fun.stack.Registers;

/** Does some work, and then chooses one of two ways to go on. All but {@link Block}s exist only in a {@link Plan}. */
sealed interface Operation permits Block, LabelTest, Detour, Detour.Arrival {
    /** Returns which edge to take. An operation with only one returns true. */
    boolean run(VirtualFrame frame, Registers registers);

    /** Where the interpreter goes on: a block's index, {@link BlockLoopNode#DISPATCH} or {@link BlockLoopNode#EXIT}. */
    default int follow(boolean outcome) {
        return BlockLoopNode.DISPATCH;
    }

    /** The slots that this operation or a later one may read, as a new set. */
    default BitSet live() {
        return new BitSet();
    }

    /** Adds the slots that it may write. */
    default void addWritten(BitSet slots) {}

    /** Whether it is reached with values in the registers that carry them to a label. */
    default boolean receivesCarried() {
        return false;
    }
}
