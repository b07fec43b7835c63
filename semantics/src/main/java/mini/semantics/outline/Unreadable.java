package mini.semantics.outline;

import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;

/** A line that is not what its place calls for. */
public final class Unreadable extends RuntimeException {
    private final transient Diagnostic reason;

    public Unreadable(Span span, String message) {
        super(message, null, false, false);
        this.reason = Diagnostic.syntax(span, message);
    }

    public Diagnostic reason() {
        return reason;
    }
}
