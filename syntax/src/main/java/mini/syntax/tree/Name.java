package mini.syntax.tree;

/** A name at the place that binds or assigns it. */
public record Name(String text, Span span) {
    public Name(String text) {
        this(text, Span.NONE);
    }
}
