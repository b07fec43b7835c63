package mini.semantics.grade;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/**
 * A marked file. It has at least one mark, and at most one for each line, in order.
 *
 * @param submission empty, as the rules are, if the file cannot be read at all
 * @param rules those that it was checked against
 */
public record Grading(
        SourceText source,
        List<Mark> marks,
        Optional<Submission> submission,
        Optional<RuleSet> rules,
        Optional<Hint> hint) {
    public static Grading unreadable(SourceText source, Span place, String reason) {
        Mark mark = new Mark(source.line(place.start()), place, Verdict.WRONG, reason);
        return new Grading(source, List.of(mark), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public Verdict verdict() {
        return marks.stream().map(Mark::verdict).max(Comparator.naturalOrder()).orElseThrow();
    }

    public long count(Verdict verdict) {
        return marks.stream().filter(mark -> mark.verdict() == verdict).count();
    }

    /** The first of the worst lines, unless all are right. */
    public Optional<Mark> firstFault() {
        Verdict worst = verdict();
        return marks.stream()
                .filter(mark -> mark.verdict() == worst && worst != Verdict.RIGHT)
                .findFirst();
    }
}
