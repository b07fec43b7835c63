package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.nodes.ExpressionNode;
import org.jspecify.annotations.Nullable;

/**
 * Whether a value is a closure that needs at least so many more arguments. False is never wrong, only slower: the
 * arguments are then passed one by one.
 */
final class TakesNode extends ExpressionNode {
    private final int arguments;

    @Child
    private ExpressionNode function;

    /** A shape that has taken them. */
    @CompilationFinal
    private @Nullable Shape taker;

    /** Whether it has also seen other values. */
    @CompilationFinal
    private boolean isPolymorphic;

    TakesNode(int arguments, ExpressionNode function) {
        this.arguments = arguments;
        this.function = function;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeBoolean(frame);
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        Object value = function.execute(frame);
        Shape known = taker;
        if (known == null && CompilerDirectives.inCompiledCode()) {
            return false;
        } else if (known != null && !isPolymorphic) {
            // The call checks the shape too, so this test is free.
            if (known.describes(value)) {
                return true;
            }
            CompilerDirectives.transferToInterpreterAndInvalidate();
            isPolymorphic = true;
        }
        if (!(value instanceof Closure closure && closure.shape.missing >= arguments)) {
            return false;
        } else if (known == null) {
            taker = closure.shape;
        }
        return true;
    }
}
