package mini.compiler.machine;

import java.math.BigInteger;
import mini.syntax.text.Diagnostic;

/** How a run ended. */
public sealed interface Ending {
    record Finished(BigInteger output) implements Ending {}

    record Stopped(Reason reason, Diagnostic diagnostic) implements Ending {}

    enum Reason {
        UNSET_REGISTER,
        UNSET_MEMORY,
        UNSET_OUTPUT,
        MISSING_LABEL,
        /** Too many steps, too large a number or too much memory. The code is not stuck. */
        LIMIT
    }
}
