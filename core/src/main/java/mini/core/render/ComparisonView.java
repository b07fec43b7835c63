package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.notation.Legend;
import mini.semantics.rules.Comparison;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Whether a file's rules agree with the course's, or a program on which they do not. */
public final class ComparisonView {
    private final JudgmentPrinter printer;
    private final PlainText text;

    private ComparisonView(Comparison comparison, boolean ascii) {
        this.printer = new JudgmentPrinter(comparison.calculus());
        this.text = new PlainText(new Legend(), ascii);
    }

    public static String text(Comparison comparison, boolean ascii) {
        String course = comparison.calculus().title();
        if (comparison.difference().isEmpty()) {
            return "the rules agree with " + course + " on " + Wording.count(comparison.programs(), "generated program")
                    + "\n" + doubts(comparison);
        }
        Comparison.Difference difference = comparison.difference().get();
        ComparisonView view = new ComparisonView(comparison, ascii);
        return "the rules differ from " + course + "\n"
                + "  program:       "
                + view.program(difference.goal(), comparison.calculus().language()) + "\n"
                + "  by the course: " + view.outcome(difference.byCourse(), difference.goal()) + "\n"
                + "  by the file:   " + view.outcome(difference.byFile(), difference.goal()) + "\n";
    }

    private static String doubts(Comparison comparison) {
        StringBuilder out = new StringBuilder();
        if (!comparison.untested().isEmpty()) {
            out.append("but none of those uses " + String.join(" or ", comparison.untested()) + "\n");
        }
        if (!comparison.rivals().isEmpty()) {
            out.append("but built-in rules cover the same phrases: to test yours alone, add the line `drop "
                    + String.join(" ", comparison.rivals()) + "`\n");
        }
        return out.toString();
    }

    /** As {@code derive} and {@code trace} take it. A MiniImp command is no program without its memory. */
    private String program(Judgment goal, Language language) {
        if (goal.relation() == Relation.STEP) {
            return show(language == Language.SIMP ? ((Node) goal.subject()).part(0) : goal.subject());
        }
        return language == Language.MINIIMP ? text.set(printer.print(goal)) : show(goal.subject());
    }

    private String show(Phrase phrase) {
        return text.set(printer.print(phrase));
    }

    private String outcome(Comparison.Outcome outcome, Judgment goal) {
        boolean isTyping = goal.relation() == Relation.TYPING;
        return switch (outcome) {
            case Comparison.Outcome.Results(List<Phrase> results) ->
                (results.size() > 1 ? "two results, " : "")
                        + results.stream().limit(2).map(this::show).collect(joining(" and "));
            case Comparison.Outcome.Stuck(Judgment at) ->
                isTyping ? "no type" : "stuck, as no rule concludes " + text.set(printer.print(at));
            case Comparison.Outcome.Circles(Judgment at) ->
                "no end, as " + text.set(printer.print(at)) + " comes up again";
            case Comparison.Outcome.GivesUp _ -> "no end within the limit: the rules loop, or branch too much";
        };
    }
}
