package mini.syntax.tree;

/** A range of source text, as UTF-16 offsets: {@code start} is inside it and {@code end} is not. */
public record Span(int start, int end) {
    /** The span of a node that was built by hand. */
    public static final Span NONE = new Span(0, 0);

    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a range: " + start + ".." + end);
        }
    }

    public int length() {
        return end - start;
    }
}
