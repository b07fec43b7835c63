package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import mini.language.fun.closure.Kind;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.NotSmall;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/**
 * Stores a value in a slot, unboxed if it is a small integer. A boolean stays boxed: slots are reused, and the compiler
 * cannot keep in a register one that holds two kinds of primitive.
 */
public final class StoreNode extends StepNode {
    private final int slot;

    @Child
    private ExpressionNode value;

    @CompilationFinal
    private @Nullable Kind kind;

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
        if (kind == null) {
            executeWith(frame, value.execute(frame));
        } else if (kind == Kind.NUMBER) {
            try {
                SlotValues.setLong(frame, slot, value.executeLong(frame));
            } catch (UnexpectedResultException e) {
                executeWith(frame, e.getResult());
            }
        } else if (CompilerDirectives.inCompiledCode() && kind == Kind.EITHER && value.isArithmetic()) {
            try {
                SlotValues.setLong(frame, slot, value.smallResult(frame));
            } catch (NotSmall _) {
                store(frame, value.unboxed(frame));
            }
        } else {
            store(frame, value.unboxed(frame));
        }
    }

    /** For a value from outside the compiled code. That is a rare event, so a new kind does not cost the code at once. */
    public void executeWith(VirtualFrame frame, Object result) {
        Unboxed unboxed = Unboxed.of(result);
        Kind known = kind;
        if (known == null || !known.admits(unboxed.isSmall())) {
            CompilerDirectives.transferToInterpreter();
        }
        store(frame, unboxed);
    }

    private void store(VirtualFrame frame, Unboxed result) {
        Kind known = kind;
        if (known == null || !known.admits(result.isSmall())) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            known = Kind.widen(known, result.isSmall());
            kind = known;
        }
        SlotValues.set(frame, slot, known, result);
    }
}
