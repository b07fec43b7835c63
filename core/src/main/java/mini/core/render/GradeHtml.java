package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.core.Configuration;
import mini.core.exercise.Drawings;
import mini.semantics.bigstep.Derivation;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Mark;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.notation.Notation;
import mini.syntax.tree.Span;

/** Marked trees and traces as markup for {@code grade.css}. They need no script. */
public final class GradeHtml {
    private final Grading grading;
    private final Notation notation;
    private final Html html;
    private final Map<Integer, Mark> marks = new HashMap<>();

    private GradeHtml(Grading grading, Submission submission) {
        this.grading = grading;
        this.notation = new Notation(submission.calculus().language(), Notation.IN_A_TREE);
        this.html = new Html(notation.legend());
        grading.marks().forEach(mark -> marks.put(mark.line(), mark));
    }

    /** The tree or the trace so far. Each judgment has its verdict as a class, and its line as {@code data-line}. */
    public static String work(Grading grading) {
        return grading.submission()
                .map(submission -> new GradeHtml(grading, submission).work(submission))
                .orElse("");
    }

    private String work(Submission submission) {
        Drawings drawings = new Drawings(submission.calculus());
        String work = submission
                .tree()
                .map(root -> tree(drawings.of(root).root()))
                .orElseGet(() -> trace(drawings.of(submission.trace())));
        StringBuilder names = new StringBuilder();
        html.legend().forEach((name, meaning) -> names.append("<li>" + name + " = " + meaning + "</li>"));
        return "<div class=\"work\" tabindex=\"0\" role=\"group\" aria-label=\"The marked work\">" + work + "</div>\n"
                + (names.isEmpty() ? "" : "<ul class=\"names\" aria-label=\"Where\">" + names + "</ul>\n");
    }

    private String tree(Derivation node) {
        String judgment = judgment(node.span(), html.set(node.judgment(notation)));
        return node.status() == Derivation.Status.SIDE_CONDITION
                ? judgment
                : inference(
                        node.premises().stream().map(this::tree).collect(joining()),
                        node.rule().orElse(""),
                        judgment);
    }

    static String inference(String premises, String name, String conclusion) {
        return "<div class=\"inference\"><div class=\"above\">" + premises + "</div><div class=\"beside\">"
                + Html.escape(name) + "</div><div class=\"beneath\">" + conclusion + "</div></div>\n";
    }

    private String trace(List<Configuration> rows) {
        return rows.stream()
                .map(row -> "<div class=\"move\"><div class=\"beside\">" + (row.step() == 0 ? "" : "→ ")
                        + Html.escape(row.rule().orElse("")) + "</div>"
                        + judgment(row.redex(), html.set(row.formula(notation))) + "</div>\n")
                .collect(joining());
    }

    private String judgment(Span place, String content) {
        int line = grading.source().line(place.start());
        Verdict verdict =
                Optional.ofNullable(marks.get(line)).map(Mark::verdict).orElse(Verdict.OPEN);
        return "<div class=\"claim " + verdict.id() + "\" data-line=\"" + line + "\">" + content + "<small>"
                + (verdict == Verdict.RIGHT ? "✓" : verdict.id() + ", line " + line) + "</small></div>";
    }

    /** One offline page for any number of files. */
    public static String page(List<Grading> gradings) {
        return page("Marks", gradings.stream().map(GradeHtml::section).collect(joining()));
    }

    private static String section(Grading grading) {
        String remarks = grading.marks().stream()
                .filter(mark -> mark.verdict() != Verdict.RIGHT)
                .map(mark -> remark(
                        mark.verdict().id(),
                        "Line " + mark.line() + " is " + mark.verdict().id(),
                        mark.message()))
                .collect(joining());
        String hint = grading.hint()
                .map(it -> remark("hint", "Hint for line " + it.line(), it.message()))
                .orElse("");
        return "<section>\n<h2>" + Html.escape(grading.source().name() + ": " + GradeView.summary(grading)) + "</h2>\n"
                + work(grading) + remarks + hint + "</section>\n";
    }

    private static String remark(String kind, String subject, String message) {
        String text = Html.escape(message).replaceAll("`([^`]*)`", "<code>$1</code>");
        return "<p class=\"remark " + kind + "\"><b>" + subject + ":</b> " + text + "</p>\n";
    }

    static String page(String title, String body) {
        return HtmlPage.document(
                title,
                "grade",
                "<main class=\"mini-view\">\n<h1>" + Html.escape(title) + "</h1>\n" + body + "</main>\n");
    }
}
