package mini.api;

import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;

/** A syntax error, a run-time error, or a limit that was reached. */
public final class MiniException extends RuntimeException {
    private final String kind;
    private final Span span;

    MiniException(String kind, Span span, String message) {
        super(message);
        this.kind = kind;
        this.span = span;
    }

    static MiniException of(Diagnostic diagnostic) {
        return new MiniException(diagnostic.kind().id(), diagnostic.span(), diagnostic.message());
    }

    /** Such as {@code syntax}, {@code unbound-variable}, {@code wrong-operand} or {@code division-by-zero}. */
    public String kind() {
        return kind;
    }

    /** The span of the node at fault. */
    public Span span() {
        return span;
    }
}
