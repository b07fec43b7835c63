package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;

/**
 * Stores a value in a slot, unboxed if it is a small integer. A boolean stays boxed: slots are reused, and the compiler
 * cannot keep in a register one that holds two kinds of primitive.
 */
public final class StoreNode extends StepNode {
    private final int slot;

    @Child
    private ExpressionNode value;

    @CompilationFinal
    private boolean hasStoredLong;

    @CompilationFinal
    private boolean hasStoredReference;

    StoreNode(int slot, ExpressionNode value) {
        this.slot = slot;
        this.value = value;
    }

    /** For use with {@link #executeWith} only. */
    @SuppressWarnings("NullAway") // That method does not touch the child.
    public static StoreNode create(int slot) {
        return new StoreNode(slot, null);
    }

    @Override
    public void execute(VirtualFrame frame) {
        if (!hasStoredLong) {
            executeWith(frame, value.execute(frame));
        } else if (hasStoredReference) {
            storeEither(frame);
        } else {
            try {
                SlotValues.setLong(frame, slot, value.executeLong(frame));
            } catch (UnexpectedResultException e) {
                executeWith(frame, e.getResult());
            }
        }
    }

    private void storeEither(VirtualFrame frame) {
        Unboxed result = new Unboxed();
        long small = value.unboxed(frame, result);
        if (result.isSmall()) {
            SlotValues.setLong(frame, slot, small);
        } else {
            SlotValues.setObject(frame, slot, result.reference());
        }
    }

    public void executeWith(VirtualFrame frame, Object result) {
        if (result instanceof Long small) {
            if (!hasStoredLong) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                hasStoredLong = true;
            }
            SlotValues.setLong(frame, slot, small);
        } else {
            if (!hasStoredReference) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                hasStoredReference = true;
            }
            SlotValues.setObject(frame, slot, result);
        }
    }
}
