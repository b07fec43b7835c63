package mini.language.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** Ends {@link ExpressionNode#smallResult}. */
public final class NotSmall extends ControlFlowException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace.
    private static final NotSmall INSTANCE = new NotSmall();

    private NotSmall() {}

    public static void throwUnless(boolean isSmall) {
        if (!Unboxed.usually(isSmall)) {
            throw INSTANCE;
        }
    }
}
