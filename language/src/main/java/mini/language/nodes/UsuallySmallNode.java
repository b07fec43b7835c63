package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * A node whose result is usually a {@code long}. Compiled code that allows for a big result must box the small ones
 * too, so after a long run of small results the node forgets that it ever saw a big one. Its patience grows each time,
 * which bounds the number of recompilations.
 */
public abstract class UsuallySmallNode extends ExpressionNode {
    private static final long FIRST_PATIENCE = 1 << 16;
    private static final int PATIENCE_GROWTH = 16;

    @CompilationFinal
    private boolean expectsBig;

    @CompilationFinal
    private long patience = FIRST_PATIENCE;

    private long smallInARow;

    protected final long small(long result) {
        if (expectsBig && ++smallInARow > patience) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            expectsBig = false;
            patience *= PATIENCE_GROWTH;
        }
        return result;
    }

    protected final void expectBig() {
        if (!expectsBig) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            expectsBig = true;
        }
        smallInARow = 0;
    }
}
