package mini.semantics.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import mini.semantics.judgment.Abbreviations;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.outline.Heading;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.semantics.value.Stuck;
import mini.syntax.text.Cancellation;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** Marks one {@code .deriv} file. */
public final class Grader {
    /** A search that gives up is slow, so a file with many must not hold up the rest of a class. */
    private static final int MOST_LIMITS = 3;

    private final Submission submission;
    private final RuleSet rules;
    private final JudgmentPrinter printer;
    private final List<Claim> claims = new ArrayList<>();
    private final Map<Integer, Mark> marks = new TreeMap<>();
    private int limits;

    private Grader(Submission submission, Optional<RuleFile> changes) {
        this.submission = submission;
        this.rules = RuleFile.rulesOf(submission.calculus(), changes);
        this.printer = new JudgmentPrinter(submission.calculus(), Abbreviations.given(submission.names()));
        submission.tree().ifPresent(root -> root.collect(claims));
    }

    /** An exercise fixes the language and the scope, whatever the file says. */
    public static Grading grade(
            SourceText source,
            Heading given,
            Optional<RuleFile> changes,
            Optional<Submission> exercise,
            boolean hints) {
        Grader grader;
        try {
            grader = new Grader(
                    Submission.read(source, exercise.map(Grader::heading).orElse(given)), changes);
        } catch (Unreadable unreadable) {
            return Grading.unreadable(
                    source, unreadable.reason().span(), unreadable.reason().message());
        } catch (StackOverflowError _) {
            return Grading.unreadable(source, Span.NONE, "the file nests too deep to be read");
        }
        grader.markLines();
        exercise.ifPresent(grader::compareWith);
        List<Mark> marks = List.copyOf(grader.marks.values());
        return new Grading(
                source,
                marks,
                Optional.of(grader.submission),
                Optional.of(grader.rules),
                hints ? new Hints(grader.rules, grader.printer).first(grader.submission, marks) : Optional.empty());
    }

    private static Heading heading(Submission exercise) {
        Calculus calculus = exercise.calculus();
        return new Heading(
                Optional.of(calculus.language()),
                Optional.of(calculus.style() == Calculus.Style.DYNAMIC_SCOPE),
                Optional.of(true).filter(_ -> calculus.style() == Calculus.Style.SMALL_STEP));
    }

    /** A line keeps its first mark, unless a later one is worse. */
    private void add(Mark mark) {
        marks.merge(mark.line(), mark, (old, later) -> later.verdict().compareTo(old.verdict()) > 0 ? later : old);
    }

    private void markLines() {
        submission.faults().forEach(this::add);
        TreeCheck tree = new TreeCheck(rules, printer);
        claims.forEach(claim -> check(claim.line(), () -> tree.mark(claim)));
        List<Row> rows = submission.trace();
        for (int i = 0; i < rows.size(); i++) {
            int index = i;
            check(rows.get(i).line(), () -> new TraceCheck(rules, printer).mark(rows, index));
        }
        claims.forEach(claim -> explainBareName(claim.line()));
        rows.forEach(row -> explainBareName(row.line()));
    }

    /** A rule's name without brackets reads as a part of the result, which is the least helpful way to put it. */
    private void explainBareName(Line line) {
        String text = line.text();
        String word = text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1);
        // `Bool` is a type too.
        if (!word.isEmpty()
                && Character.isUpperCase(word.charAt(0))
                && !word.equals("Bool")
                && rules.rules().stream().anyMatch(rule -> rule.isNamed(word))) {
            marks.computeIfPresent(
                    line.number(),
                    (_, mark) -> mark.verdict() == Verdict.WRONG
                            ? Mark.wrong(line, "write the rule's name in brackets: `[" + word + "]`")
                            : mark);
        }
    }

    /** A line that cannot be confirmed within the limits is not right. */
    private void check(Line line, Supplier<Optional<Mark>> check) {
        Cancellation.poll();
        if (limits == MOST_LIMITS) {
            add(Mark.wrong(line, "this is not checked, as earlier lines could not be confirmed"));
            return;
        }
        try {
            check.get().ifPresent(this::add);
        } catch (Stuck limit) {
            limits++;
            add(Mark.wrong(
                    line, "this cannot be confirmed, as " + limit.reason().message()));
        } catch (StackOverflowError _) {
            add(Mark.wrong(line, "this line nests too deep to be checked"));
        }
    }

    private void compareWith(Submission exercise) {
        check(submission.firstLine(), () -> {
            new ExerciseCheck(exercise, submission)
                    .marks(new TraceCheck(rules, printer))
                    .forEach(this::add);
            return Optional.empty();
        });
    }
}
