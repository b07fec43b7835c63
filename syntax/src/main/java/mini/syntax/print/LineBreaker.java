package mini.syntax.print;

import java.util.ArrayDeque;
import java.util.List;
import mini.syntax.print.Piece.Kind;

/** Lays pieces out in lines. A group that fits stays on one line; otherwise all of its own breaks are taken. */
final class LineBreaker {
    private static final int WIDTH = 80;
    private static final int INDENT = 2;

    /** Deeper nesting is not indented further, or the output would grow quadratically. */
    private static final int MAX_INDENT = 40;

    private static final int NEVER_FITS = WIDTH + 1;

    private final StringBuilder out = new StringBuilder();
    private int indentation;
    private int column;

    /** Breaks in a row count as one, and are written only when text follows. */
    private int newlinesDue;

    private boolean continues;

    private LineBreaker() {}

    static String layOut(List<Piece> pieces) {
        return new LineBreaker().write(pieces);
    }

    private String write(List<Piece> pieces) {
        int[] widths = groupWidths(pieces);
        ArrayDeque<Boolean> flat = new ArrayDeque<>(List.of(false));
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            switch (piece.kind()) {
                case BEGIN -> flat.push(flat.element() || (newlinesDue > 0 ? margin() : column) + widths[i] <= WIDTH);
                case END -> flat.pop();
                case INDENT -> indentation += INDENT;
                case DEDENT -> indentation -= INDENT;
                case TEXT -> append(piece.text());
                case SOFT_BREAK, HARD_BREAK, CONTINUATION, BLANK_LINE -> {
                    if (piece.isForcedBreak() || !flat.element() || newlinesDue > 0) {
                        newlinesDue = Math.max(newlinesDue, piece.kind() == Kind.BLANK_LINE ? 2 : 1);
                        continues |= piece.kind() == Kind.CONTINUATION;
                    } else {
                        append(piece.text());
                    }
                }
            }
        }
        return out.isEmpty() ? "" : endLine().append('\n').toString();
    }

    private int margin() {
        return Math.min(indentation, MAX_INDENT) + (continues ? INDENT : 0);
    }

    private void append(String text) {
        if (newlinesDue > 0 && text.isBlank()) {
            return;
        } else if (newlinesDue > 0 && !out.isEmpty()) {
            column = margin();
            endLine().append("\n".repeat(newlinesDue)).append(" ".repeat(column));
        }
        newlinesDue = 0;
        continues = false;
        out.append(text);
        column += text.length();
    }

    private StringBuilder endLine() {
        while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
            out.setLength(out.length() - 1);
        }
        return out;
    }

    /** At the index of each group's start, its width on one line. */
    private static int[] groupWidths(List<Piece> pieces) {
        int[] widths = new int[pieces.size()];
        ArrayDeque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int width = piece.kind() == Kind.END
                    ? widths[open.pop()]
                    : piece.isForcedBreak() ? NEVER_FITS : piece.text().length();
            if (piece.kind() == Kind.BEGIN) {
                open.push(i);
            } else if (!open.isEmpty()) {
                widths[open.element()] = Math.min(NEVER_FITS, widths[open.element()] + width);
            }
        }
        return widths;
    }
}
