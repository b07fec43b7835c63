package mini.syntax.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import mini.syntax.tree.Span;

/** A program's text under the name that messages show. Lines end at LF, CRLF or CR; positions count from 1. */
public final class SourceText {
    private final String name;
    private final String text;
    private final boolean isEncodingGuessed;
    private final int[] lineStarts;

    /** Where they are, so that finding a column on a huge line does not mean walking it. */
    private final int[] lowSurrogates;

    public SourceText(String name, String text) {
        this(name, text, false);
    }

    public SourceText(String name, String text, boolean isEncodingGuessed) {
        this.isEncodingGuessed = isEncodingGuessed;
        this.name = name;
        this.text = text;
        this.lineStarts = findLineStarts(text);
        this.lowSurrogates = findLowSurrogates(text);
    }

    private static int[] findLowSurrogates(String text) {
        boolean none = text.codePointCount(0, text.length()) == text.length();
        return none
                ? new int[0]
                : IntStream.range(0, text.length())
                        .filter(i -> Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[16];
        int lines = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                if (lines == starts.length) {
                    starts = Arrays.copyOf(starts, lines * 2);
                }
                starts[lines++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, lines);
    }

    public String name() {
        return name;
    }

    /** Whether the text came from bytes that {@link Decoding#isGuess} holds for. */
    public boolean isEncodingGuessed() {
        return isEncodingGuessed;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Counts code points, so a tab is one column. */
    public int column(int offset) {
        int start = lineStarts[line(offset) - 1];
        return offset - start - (pairsBefore(offset) - pairsBefore(start)) + 1;
    }

    private int pairsBefore(int offset) {
        int found = Arrays.binarySearch(lowSurrogates, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** The line's span, without its ending. */
    public Span lineSpan(int line) {
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(start, end);
    }

    /** {@code FILE:LINE:COLUMN}. */
    public String location(Span span) {
        return name + ":" + line(span.start()) + ":" + column(span.start());
    }

    /** The span's text on one line, cut to a length that fits in a message. */
    public String snippet(Span span) {
        int end = Math.min(span.end(), span.start() + 200);
        return Wording.shorten(text.substring(span.start(), end).replaceAll("\\s+", " "), 40);
    }
}
