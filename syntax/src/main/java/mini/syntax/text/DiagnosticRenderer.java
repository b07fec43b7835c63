package mini.syntax.text;

import mini.syntax.tree.Span;

/** Writes a diagnostic as its location and message, the line with the span underlined, its notes and its hint. */
public final class DiagnosticRenderer {
    private static final int MAX_LINE = 120;
    private static final int CONTEXT = 40;
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String CYAN = "1;36";

    private final SourceText source;
    private final boolean colour;

    public DiagnosticRenderer(SourceText source, boolean colour) {
        this.source = source;
        this.colour = colour;
    }

    public String render(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder();
        boolean error = diagnostic.isError();
        entry(out, diagnostic.span(), error ? "error" : "warning", error ? RED : YELLOW, diagnostic.message());
        for (Diagnostic.Note note : diagnostic.notes()) {
            entry(out, note.span(), "note", CYAN, note.message());
        }
        diagnostic.hint().ifPresent(hint -> out.append("  " + paint(CYAN, "hint:") + " " + hint + "\n"));
        return out.toString();
    }

    private void entry(StringBuilder out, Span span, String label, String style, String message) {
        out.append(source.location(span) + ": " + paint(style, label + ":") + " " + message + "\n");
        int number = source.line(span.start());
        Span line = source.lineSpan(number);
        int start = Math.min(span.start(), line.end());
        boolean fits = line.length() <= MAX_LINE;
        int from = fits ? line.start() : boundary(Math.max(line.start(), start - CONTEXT));
        int to = fits ? line.end() : boundary(Math.min(line.end(), from + MAX_LINE - CONTEXT / 2));
        int end = Math.clamp(span.end(), start, to);

        String before = (from > line.start() ? "…" : "") + visible(from, start);
        String marked = visible(start, end);
        String after = visible(end, to) + (to < line.end() ? "…" : "");
        String gutter = " " + number + " | ";
        out.append((gutter + before + marked + after).stripTrailing()).append('\n');
        out.append(" ".repeat(gutter.length() - 2) + "| " + " ".repeat(Wording.width(before)));
        out.append(paint(style, "^".repeat(Math.max(1, Wording.width(marked))))).append('\n');
    }

    /** Moves an offset out of the middle of a surrogate pair. */
    private int boundary(int offset) {
        String text = source.text();
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    /** Tabs would move the underline, and control characters would reach the terminal. */
    private String visible(int from, int to) {
        return source.text().substring(from, to).replace("\t", "    ").replaceAll("\\p{Cc}", "\uFFFD");
    }

    private String paint(String style, String text) {
        return colour ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }
}
