package mini.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/**
 * A trace with one line for each step, and each new name explained below it. The first steps are held back to find how
 * long a phrase may be, so that a phrase has one spelling throughout. What names cannot shorten is wrapped.
 */
final class TraceText implements TraceWriter {
    private static final int HELD_BACK = 100;
    private static final List<Integer> LONGEST_PHRASES = List.of(Notation.IN_A_TRACE, 48, 38, 30, 22, 14);
    private static final int RULE_COLUMNS = 11;
    private static final int NARROW_INDENT = 7;

    /** Of the lines that continue a row: a little more than that of its configuration. */
    private static final int WRAP_INDENT = RULE_COLUMNS + 9;

    private static final int NARROWEST_WRAP = 2 * WRAP_INDENT;

    /** What a reader pays for a line that is too long, where one more line costs 1. */
    private static final int COST_OF_OVERFLOW = 5;

    private final Language language;
    private final int width;
    private final boolean ascii;
    private final Consumer<String> out;
    private final List<Configuration> heldBack = new ArrayList<>();
    private Optional<Lines> chosen = Optional.empty();

    TraceText(Language language, int width, boolean ascii, Consumer<String> out) {
        this.language = language;
        this.width = width;
        this.ascii = ascii;
        this.out = out;
    }

    @Override
    public void write(Configuration configuration) {
        heldBack.add(configuration);
        if (chosen.isPresent() || heldBack.size() == HELD_BACK) {
            flush();
        }
    }

    @Override
    public void finish(Optional<Diagnostic> stop) {
        flush();
    }

    private void flush() {
        Lines lines = chosen.orElseGet(() -> new Lines(bestLength()));
        chosen = Optional.of(lines);
        heldBack.forEach(configuration -> lines.of(configuration).forEach(line -> out.accept(wrapped(line) + "\n")));
        heldBack.clear();
    }

    /** Breaks at spaces only, so that a long number can still be copied. */
    private String wrapped(String line) {
        if (fits(line)) {
            return line;
        }
        int room = Math.max(width, NARROWEST_WRAP);
        StringBuilder text = new StringBuilder();
        int column = -1;
        for (String word : line.split(" ", -1)) {
            int length = Wording.width(word);
            if (column > WRAP_INDENT && column + 1 + length > room) {
                text.append('\n').append(" ".repeat(WRAP_INDENT));
                column = WRAP_INDENT;
            } else if (++column > 0) {
                text.append(' ');
            }
            text.append(word);
            column += length;
        }
        return text.toString();
    }

    private int bestLength() {
        int best = 0;
        long lowest = Long.MAX_VALUE;
        for (int longest : LONGEST_PHRASES) {
            Lines trial = new Lines(longest);
            long cost = 0;
            for (int i = 0; i < heldBack.size() && cost < lowest; i++) {
                for (String line : trial.of(heldBack.get(i))) {
                    cost += fits(line) ? 1 : 1 + COST_OF_OVERFLOW;
                }
            }
            if (cost < lowest) {
                best = longest;
                lowest = cost;
            }
        }
        return best;
    }

    private boolean fits(String line) {
        return Wording.width(line) <= width;
    }

    private final class Lines {
        private final Notation notation;
        private final PlainText text;

        Lines(int longestPhrase) {
            this.notation = new Notation(language, longestPhrase);
            this.text = new PlainText(notation.legend(), ascii);
        }

        List<String> of(Configuration configuration) {
            String step = String.valueOf(configuration.step());
            String rule = configuration.rule().orElse("");
            String start = " ".repeat(Math.max(0, 3 - step.length())) + step + "  " + rule
                    + " ".repeat(Math.max(1, RULE_COLUMNS - rule.length()));
            String row = start + text.set(configuration.formula(notation));
            if (!fits(row) && configuration.state().isPresent()) {
                row = withNamedState(start, configuration, row);
            }
            List<String> lines = new ArrayList<>(List.of(row));
            text.legend().forEach((name, meaning) -> {
                String where = "where " + name + " = " + meaning;
                String aligned = " ".repeat(start.length() + 2) + where;
                lines.add(fits(aligned) ? aligned : " ".repeat(NARROW_INDENT) + where);
            });
            return lines;
        }

        /** The row as it is, unless a name for its state makes both it and the state's own line fit. */
        private String withNamedState(String start, Configuration configuration, String row) {
            Formula state = notation.fullState(configuration.state().orElseThrow());
            int length = Wording.width(text.set(state));
            int name = (ascii ? 2 : 1) + String.valueOf(configuration.step()).length();
            boolean helps = Wording.width(row) - length + name <= width
                    && NARROW_INDENT + "where  = ".length() + name + length <= width;
            return helps ? start + text.set(configuration.formula(notation, notation::namedState)) : row;
        }
    }
}
