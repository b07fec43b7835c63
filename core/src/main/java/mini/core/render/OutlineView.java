package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.semantics.prove.ProofOutline;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.print.Symbols;
import mini.syntax.tree.BinaryOperator;

/** A proof outline as text, which reads back as a program, or as LaTeX. */
public record OutlineView(List<Row> rows) {
    public record Row(int indent, String text, boolean isAssertion) {}

    public static OutlineView of(ProofOutline outline, Symbols symbols) {
        return new OutlineView(outline.lines().stream()
                .map(line -> new Row(line.indent(), text(line, symbols), line instanceof ProofOutline.Claim))
                .toList());
    }

    private static String text(ProofOutline.Line line, Symbols symbols) {
        return switch (line) {
            case ProofOutline.Claim(var _, Assertion assertion, boolean isConsequence) ->
                (isConsequence ? symbols.of(BinaryOperator.IMPLIES) + " {" : "{")
                        + AssertionPrinter.text(assertion, symbols) + "}";
            case ProofOutline.Code(var _, List<String> words, List<Assertion> phrases) -> {
                StringBuilder out = new StringBuilder(words.getFirst());
                for (int i = 0; i < phrases.size(); i++) {
                    out.append(AssertionPrinter.text(phrases.get(i), symbols)).append(words.get(i + 1));
                }
                yield out.toString();
            }
        };
    }

    public String text() {
        return rows.stream()
                .map(row -> "  ".repeat(row.indent()) + row.text() + "\n")
                .collect(joining());
    }

    public String latex(boolean standalone) {
        String lines = rows.stream()
                .map(row -> "\\hangindent=" + (row.indent() + 2) + "em\\hspace*{" + row.indent() + "em}"
                        + Latex.typewriter(row.text()) + "\\par\n")
                .collect(joining());
        // Otherwise the ! of a factorial ends a sentence.
        String body = "\\begin{flushleft}\\frenchspacing\n" + lines + "\\end{flushleft}\n";
        return standalone ? Latex.document("amssymb", body) : body;
    }
}
