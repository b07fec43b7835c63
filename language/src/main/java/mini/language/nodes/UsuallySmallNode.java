package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * A node whose result is usually a {@code long}. Compiled code that allows for a big result is slower for the small ones
 * too, so after a long run of small results the node forgets that it ever saw a big one. Each time that proves wrong,
 * all nodes under the root grow more patient, which bounds the number of recompilations.
 */
public abstract class UsuallySmallNode extends ExpressionNode {
    /** In the interpreter a result takes longer, and forgetting costs no compiled code. */
    private static final int INTERPRETED_RESULT = 1 << 12;

    @CompilationFinal
    private boolean expectsBig;

    private boolean hasForgotten;
    private long smallInARow;

    protected final long small(long result) {
        if (expectsBig) {
            smallInARow += CompilerDirectives.inInterpreter() ? INTERPRETED_RESULT : 1;
            if (smallInARow > root().patience) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                expectsBig = false;
                hasForgotten = true;
            }
        }
        return result;
    }

    protected final void expectBig() {
        if (!expectsBig) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            expectsBig = true;
            if (hasForgotten) {
                root().growPatience();
            }
        }
        smallInARow = 0;
    }

    private MiniRootNode root() {
        return (MiniRootNode) getRootNode();
    }
}
