package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.BitSet;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/**
 * Every loop in a region passes one of these. Until the region is fully compiled, it pauses now and then: it leaves the
 * region and has it entered again at the same place. So a running loop moves to compiled code as soon as there is some.
 */
final class CheckpointBlock extends Block {
    static final int TURNS_BEFORE_PAUSE = 1000;

    /** A new way into a loop makes worse code, so a checkpoint first waits for one that has a label to be reached. */
    private static final int TURNS_BEFORE_NEW_LABEL = 3 * TURNS_BEFORE_PAUSE;

    final LoopHead head;

    private CheckpointBlock(LoopHead head) {
        super(head.block.region);
        this.head = head;
    }

    /** Has both edges at once: first-tier code pauses too, and must not lose its code to the first pause. */
    static CheckpointBlock before(LoopHead head) {
        CheckpointBlock checkpoint = head.block.region.body.add(new CheckpointBlock(head));
        checkpoint.link(true);
        checkpoint.link(false);
        return checkpoint;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        if (CompilerDirectives.inInterpreter()) {
            head.observe(frame);
        }
        LoopHead.Restart known = head.restart;
        if (!registers.mustPause(known == null ? TURNS_BEFORE_NEW_LABEL : TURNS_BEFORE_PAUSE)) {
            return true;
        } else if (known == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = head.addRestart();
        }
        registers.setResult(new Transfer(region, known.label, values(frame, known.slots)));
        return false;
    }

    @ExplodeLoop
    private static @Nullable Object[] values(VirtualFrame frame, int[] slots) {
        @Nullable Object[] values = new Object[slots.length];
        for (int i = 0; i < slots.length; i++) {
            values[i] = frame.isLong(slots[i]) || frame.isObject(slots[i]) ? SlotValues.get(frame, slots[i]) : null;
        }
        return values;
    }

    @Override
    int successor(boolean outcome) {
        return outcome ? head.block.index : BlockLoopNode.EXIT;
    }

    @Override
    public BitSet live() {
        return head.block.live();
    }
}
