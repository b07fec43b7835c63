package mini.language.fun.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import org.jspecify.annotations.Nullable;

/**
 * The value of a variable that is bound outside every function. A program has no input but its text, so each evaluation
 * gives it an equal value. The first is kept, and to the compiler it is a constant.
 */
public final class Global {
    @CompilationFinal
    private volatile @Nullable Object value;

    /** Null until the program has reached its definition. */
    @Nullable
    Object value() {
        return value;
    }

    StepNode publish(int slot) {
        return new StepNode() {
            @Override
            public void execute(VirtualFrame frame) {
                if (value == null) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    value = SlotValues.get(frame, slot);
                }
            }
        };
    }

    ExpressionNode read() {
        Object known = value;
        return known != null
                ? new LiteralNode(known)
                // A tool has the nodes made before the run.
                : new ExpressionNode() {
                    @Override
                    public Object execute(VirtualFrame frame) {
                        return requireNonNull(value);
                    }
                };
    }
}
