package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.BitSet;
import mini.language.fun.stack.Registers;

/** Returns to a caller that is on the stack: the result goes to the registers, and the caller's label is popped. */
final class ReturnBlock extends Block {
    ReturnBlock(Region region) {
        super(region);
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        if (frame.isLong(BlockLoopNode.RESULT)) {
            registers.setResult(frame.getLong(BlockLoopNode.RESULT));
        } else {
            registers.setResult(frame.getObject(BlockLoopNode.RESULT));
        }
        return true;
    }

    @Override
    int successor(boolean outcome) {
        return region.labels().pop().index;
    }

    @Override
    public BitSet live() {
        BitSet slots = new BitSet();
        slots.set(BlockLoopNode.RESULT);
        return slots;
    }

    /** A long run of returns is a loop too, so it pauses as a {@link CheckpointBlock} does. */
    static final class Pop extends Block {
        Pop(Region region) {
            super(region);
        }

        @Override
        boolean execute(VirtualFrame frame, Registers registers) {
            if (registers.mustPause(CheckpointBlock.TURNS_BEFORE_PAUSE)) {
                registers.setResult(new Transfer(region, Labels.RETURN, new Object[] {registers.result()}));
                registers.label = Labels.LEAVE;
            } else {
                registers.label = (int) registers.popNumber();
            }
            return true;
        }

        @Override
        int successor(boolean outcome) {
            return BlockLoopNode.DISPATCH;
        }

        @Override
        public boolean receivesCarried() {
            return true;
        }
    }

    /** Where a return goes at the bottom of a segment of the stack. */
    static final class Underflow extends Block {
        Underflow(Region region) {
            super(region);
        }

        @Override
        boolean execute(VirtualFrame frame, Registers registers) {
            registers.shrink();
            region.checkRoom(registers);
            return true;
        }

        @Override
        int successor(boolean outcome) {
            return region.labels().pop().index;
        }

        @Override
        public boolean receivesCarried() {
            return true;
        }
    }
}
