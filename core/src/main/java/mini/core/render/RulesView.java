package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.core.exercise.Drawings;
import mini.core.explain.DerivationView;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Legend;
import mini.semantics.notation.Notation;
import mini.semantics.outline.Heading;
import mini.semantics.rules.Rule;
import mini.semantics.rules.RuleSet;

/** A set of rules, in each format. */
public final class RulesView {
    /** Premises that are wider together stand one above the other. */
    private static final int WIDEST_PREMISES = 52;

    private RulesView() {}

    public static String text(RuleSet rules, int width, boolean ascii) {
        Drawings drawings = new Drawings(rules.calculus());
        StringBuilder out = new StringBuilder();
        for (Rule rule : rules.rules()) {
            out.append(out.isEmpty() ? "" : "\n");
            TreeText.print(
                    drawings.of(rule), width, ascii, line -> out.append(line).append('\n'));
        }
        return out.toString();
    }

    /** As a {@code .rules} file. */
    public static String file(RuleSet rules, boolean ascii) {
        Drawings drawings = new Drawings(rules.calculus());
        Notation notation = new Notation(rules.calculus().language(), Notation.IN_FULL);
        DerivFile file = new DerivFile(notation, ascii);
        for (Rule rule : rules.rules()) {
            DerivationView tree = drawings.of(rule);
            file.add(tree, tree.root(), Branches.ROOT, notation);
        }
        return Heading.text(rules.calculus(), true) + file.body();
    }

    public static String latex(RuleSet rules, LatexOptions options) {
        JudgmentPrinter printer = new JudgmentPrinter(rules.calculus());
        Latex latex = new Latex(new Legend());
        StringBuilder body = new StringBuilder("\\lineskip3ex\n");
        for (Rule rule : rules.rules()) {
            List<Formula> premises =
                    rule.premises().stream().map(printer::print).toList();
            boolean stacked = premises.stream().mapToInt(Formula::width).sum() > WIDEST_PREMISES;
            body.append("\\mbox{\\begin{tabular}{@{}c@{}}")
                    .append(premises.stream().map(latex::set).collect(joining(stacked ? "\\\\{}" : "\\qquad ")))
                    .append("\\\\\\hline{}")
                    .append(latex.set(printer.print(rule.conclusion())))
                    .append("\\end{tabular}")
                    .append(options.labels() ? " " + Latex.rule(rule.name()) : "")
                    .append("}\\hspace{2.5em}\n");
        }
        return options.block("", "", body.toString());
    }

    /** Markup for {@code grade.css}. */
    public static String html(RuleSet rules) {
        JudgmentPrinter printer = new JudgmentPrinter(rules.calculus());
        Html html = new Html(new Legend());
        StringBuilder out = new StringBuilder("<div class=\"rules\">\n");
        for (Rule rule : rules.rules()) {
            String premises = rule.premises().stream()
                    .map(premise -> "<div class=\"claim\">" + html.set(printer.print(premise)) + "</div>")
                    .collect(joining());
            out.append(GradeHtml.inference(
                    premises,
                    rule.name(),
                    "<div class=\"claim\">" + html.set(printer.print(rule.conclusion())) + "</div>"));
        }
        return out.append("</div>\n").toString();
    }

    public static String page(RuleSet rules) {
        String title = rules.calculus().title();
        return GradeHtml.page(Character.toUpperCase(title.charAt(0)) + title.substring(1), html(rules));
    }
}
