package mini.syntax.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Lays a tree out in lines. A group that fits stays on one line; otherwise all of its own breaks are taken. */
class Page implements Layout {
    private static final int WIDTH = 80;
    private static final int INDENT = 2;

    /** Deeper nesting is not indented further, or the output would grow quadratically. */
    private static final int MAX_INDENT = 40;

    private static final int NEVER_FITS = WIDTH + 1;

    private enum Kind {
        TEXT,
        SOFT_BREAK,
        HARD_BREAK,
        BEGIN,
        END,
        INDENT,
        DEDENT
    }

    /** For a soft break, {@code text} is what stands there if it is not taken. */
    private record Item(Kind kind, String text) {
        boolean isBreak() {
            return kind == Kind.SOFT_BREAK || kind == Kind.HARD_BREAK;
        }
    }

    private final List<Item> items = new ArrayList<>();
    private int lastText = -1;

    @Override
    public final void text(String text) {
        lastText = items.size();
        items.add(new Item(Kind.TEXT, text));
    }

    @Override
    public final void line() {
        items.add(new Item(Kind.SOFT_BREAK, " "));
    }

    @Override
    public final void tightLine() {
        items.add(new Item(Kind.SOFT_BREAK, ""));
    }

    @Override
    public final void hardLine() {
        items.add(new Item(Kind.HARD_BREAK, ""));
    }

    @Override
    public final void beginGroup() {
        items.add(new Item(Kind.BEGIN, ""));
    }

    @Override
    public final void endGroup() {
        items.add(new Item(Kind.END, ""));
    }

    @Override
    public final void indent() {
        items.add(new Item(Kind.INDENT, ""));
    }

    @Override
    public final void dedent() {
        items.add(new Item(Kind.DEDENT, ""));
    }

    /** Adds to the end of the last text, before any break that has come since. */
    final void appendToLine(String more) {
        if (lastText < 0) {
            text(more);
        } else {
            items.set(lastText, new Item(Kind.TEXT, items.get(lastText).text().stripTrailing() + " " + more));
        }
    }

    /** Changes whenever text is added. */
    final int mark() {
        return lastText;
    }

    /** Whether new text would touch the last, other than an opening parenthesis. */
    final boolean needsSpace() {
        return lastText >= 0
                && !items.get(lastText).text().isEmpty()
                && !items.get(lastText).text().endsWith(" ")
                && !items.get(lastText).text().endsWith("(")
                && items.subList(lastText + 1, items.size()).stream().noneMatch(Item::isBreak);
    }

    final boolean followsHardBreak() {
        return items.subList(lastText + 1, items.size()).stream().anyMatch(item -> item.kind() == Kind.HARD_BREAK);
    }

    /** Breaks in a row count as one, so this makes the empty line with text. */
    final void blankLine() {
        if (lastText >= 0) {
            hardLine();
            text("");
            hardLine();
        }
    }

    @Override
    public final String toString() {
        int[] widths = groupWidths();
        StringBuilder out = new StringBuilder();
        ArrayDeque<Boolean> flat = new ArrayDeque<>(List.of(false));
        int indentation = 0;
        int column = 0;
        boolean lineIsDue = false;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            int margin = Math.min(indentation, MAX_INDENT);
            switch (item.kind()) {
                case BEGIN -> flat.push(flat.element() || (lineIsDue ? margin : column) + widths[i] <= WIDTH);
                case END -> flat.pop();
                case INDENT -> indentation += INDENT;
                case DEDENT -> indentation -= INDENT;
                case HARD_BREAK, SOFT_BREAK, TEXT -> {
                    if (item.isBreak() && (item.kind() == Kind.HARD_BREAK || !flat.element() || lineIsDue)) {
                        lineIsDue = true;
                        continue;
                    } else if (lineIsDue && !out.isEmpty()) {
                        endLine(out).append(" ".repeat(margin));
                        column = margin;
                    }
                    lineIsDue = false;
                    out.append(item.text());
                    column += item.text().length();
                }
            }
        }
        return out.isEmpty() ? "" : endLine(out).toString();
    }

    private static StringBuilder endLine(StringBuilder out) {
        while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
            out.setLength(out.length() - 1);
        }
        return out.append('\n');
    }

    /** At the index of each group's start, its width on one line. */
    private int[] groupWidths() {
        int[] widths = new int[items.size()];
        ArrayDeque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            int width = item.kind() == Kind.END
                    ? widths[open.pop()]
                    : item.kind() == Kind.HARD_BREAK ? NEVER_FITS : item.text().length();
            if (item.kind() == Kind.BEGIN) {
                open.push(i);
            } else if (!open.isEmpty()) {
                widths[open.element()] = Math.min(NEVER_FITS, widths[open.element()] + width);
            }
        }
        return widths;
    }
}
