package mini.semantics.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/**
 * A line that holds more than a comment.
 *
 * @param margin its indentation, with the branches of an outline
 * @param span the rest, without a comment
 * @param text what the span holds
 */
public record Line(int number, String margin, Span span, String text) {
    private static final Pattern RULE_NAME =
            Pattern.compile("\\s*(\\?|[\\p{L}_][\\p{L}0-9_'-]*)(\\s+(STUCK|CUT|RECURS))?\\s*");

    /** The lambda calculus's course names the rule on the left. */
    private static final Pattern LEADING_NAME = Pattern.compile("[(\\[]([A-Z][A-Za-z][A-Za-z0-9-]*)[)\\]]\\s+");

    /** How {@code trace} starts its first row, up to the configuration. */
    private static final String FIRST_ROW = "0" + " ".repeat(13);

    /** A line apart from its rule's name. {@code folded} says that dots stand for its premises. */
    public record Labelled(Span body, Optional<String> label, boolean folded) {}

    static List<Line> of(SourceText source) {
        List<Line> lines = new ArrayList<>();
        int count = source.line(source.text().length());
        for (int number = 1; number <= count; number++) {
            Span whole = source.lineSpan(number);
            String text = source.text(whole);
            int end = trimmed(text, commentStart(text));
            int start = 0;
            while (start < end && isMargin(text, start)) {
                start++;
            }
            if (start < end) {
                lines.add(new Line(
                        number,
                        text.substring(0, start),
                        new Span(whole.start() + start, whole.start() + end),
                        text.substring(start, end)));
            }
        }
        return unwrapped(lines, source);
    }

    /** Joins what {@code trace} wraps: below its first row, a line that is indented far continues the one before. */
    private static List<Line> unwrapped(List<Line> lines, SourceText source) {
        List<Line> joined = new ArrayList<>();
        int wrapColumn = Integer.MAX_VALUE;
        for (int i = 0; i < lines.size(); ) {
            Line first = lines.get(i++);
            if (wrapColumn == Integer.MAX_VALUE && first.text.startsWith(FIRST_ROW)) {
                wrapColumn = first.margin.length() + FIRST_ROW.length();
            }
            int end = first.span.end();
            while (i < lines.size()
                    && lines.get(i).margin.length() >= wrapColumn
                    && !lines.get(i).text.startsWith("where ")) {
                end = lines.get(i++).span.end();
            }
            Span span = new Span(first.span.start(), end);
            joined.add(new Line(
                    first.number,
                    first.margin,
                    span,
                    source.text(span).replace('\n', ' ').replace('\r', ' ')));
        }
        return joined;
    }

    private static int commentStart(String text) {
        int start = firstOf(text, "//", " #", "\t#");
        String rest = text.substring(0, trimmed(text, start));
        if (rest.startsWith("#") || rest.startsWith("\uFEFF#")) {
            return 0;
        }
        // `(*, λx.e)` is a closure, so that comment needs its space.
        return rest.endsWith("*)") ? firstOf(rest, "(* ") : rest.endsWith("*/") ? firstOf(rest, "/*") : start;
    }

    /** Where the first of the marks stands, or else the end. */
    private static int firstOf(String text, String... marks) {
        return Arrays.stream(marks)
                .mapToInt(text::indexOf)
                .filter(index -> index >= 0)
                .min()
                .orElse(text.length());
    }

    private static int trimmed(String text, int end) {
        int length = end;
        while (length > 0 && Lexer.isSpace(text.charAt(length - 1))) {
            length--;
        }
        return length;
    }

    private static boolean isMargin(String text, int index) {
        char c = text.charAt(index);
        if (c == '|') {
            return !text.startsWith("-", index + 1) || text.startsWith("-- ", index + 1);
        }
        // The twigs of `├── ` and `|-- `.
        boolean twig = (c == '─' || (c == '-' && (text.startsWith("-- ", index) || text.startsWith("-- ", index - 1))))
                && index > 0
                && "├└─|`-".indexOf(text.charAt(index - 1)) >= 0;
        return twig || Lexer.isSpace(c) || "│├└`".indexOf(c) >= 0;
    }

    /** The line from an index of its text on. */
    public Line from(int index) {
        int start = index;
        while (start < text.length() && Lexer.isSpace(text.charAt(start))) {
            start++;
        }
        return new Line(number, margin, new Span(span.start() + start, span.end()), text.substring(start));
    }

    /** The column of its text, if tabs stop at every multiple of that width. */
    public int indentation(int tabWidth) {
        int column = 0;
        for (int i = 0; i < margin.length(); i++) {
            char c = margin.charAt(i);
            column += c == '\t' ? tabWidth - column % tabWidth : c == '\uFEFF' || c == '\u200B' ? 0 : 1;
        }
        return column;
    }

    /** Whether it is the bar of a fraction. */
    boolean isBar() {
        return text.startsWith("___")
                || List.of("---", "=====", "───", "———", "‾‾‾").stream().anyMatch(text::contains);
    }

    public Labelled labelled() {
        int dots = text.endsWith("…") ? 1 : text.endsWith("...") ? 3 : 0;
        int end = trimmed(text, text.length() - dots);
        char closer = end == 0 ? ' ' : text.charAt(end - 1);
        int open = closer == ']' ? text.lastIndexOf('[') : closer == ')' ? text.lastIndexOf('(') : -1;
        if (open > 0 && open < end) {
            Matcher name = RULE_NAME.matcher(text.substring(open + 1, end - 1));
            int bodyEnd = trimmed(text, open);
            if (name.matches() && (closer == ']' || isSetOff(name.group(1), text.substring(bodyEnd, open)))) {
                // Where an evaluator stopped, the rule is still to be found.
                boolean stopped = name.group(2) != null
                        || List.of("STUCK", "CUT", "RECURS").contains(name.group(1));
                return new Labelled(upTo(bodyEnd), Optional.of(stopped ? "?" : name.group(1)), dots > 0 || stopped);
            }
        }
        Matcher leading = LEADING_NAME.matcher(text.substring(0, end));
        return leading.lookingAt()
                ? new Labelled(
                        new Span(span.start() + leading.end(), span.start() + end),
                        Optional.of(leading.group(1)),
                        dots > 0)
                : new Labelled(upTo(end), Optional.empty(), dots > 0);
    }

    /** Tells {@code (Abs)} from the parentheses of a term or a type. */
    private static boolean isSetOff(String name, String gap) {
        boolean isType = name.equalsIgnoreCase("int") || name.equalsIgnoreCase("bool");
        return gap.length() > 1
                || gap.equals("\t")
                || (!gap.isEmpty()
                        && !isType
                        && (name.length() > 2 || name.equals("?") || Character.isUpperCase(name.charAt(0))));
    }

    private Span upTo(int index) {
        return new Span(span.start(), span.start() + index);
    }
}
