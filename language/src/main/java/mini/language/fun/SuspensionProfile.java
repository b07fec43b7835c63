package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** Like a branch profile, but shared by all copies of a node, so that each does not deoptimise in its turn. */
final class SuspensionProfile {
    @CompilationFinal
    private boolean seen;

    void enter() {
        if (!seen) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            seen = true;
        }
    }
}
