package mini.semantics.grade;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.outline.Heading;
import mini.semantics.outline.Line;
import mini.syntax.text.SourceText;

/**
 * A {@code .deriv} file as it was read: a tree, or else the rows of a trace.
 *
 * @param names the phrases that it writes by name
 * @param faults the marks of the lines that cannot be read or placed
 */
public record Submission(
        Calculus calculus, Optional<Claim> tree, List<Row> trace, Map<Phrase, String> names, List<Mark> faults) {
    /** Throws {@link mini.semantics.outline.Unreadable} if no line of it can be marked. */
    public static Submission read(SourceText source, Heading given) {
        return new SubmissionReader(source, given).read();
    }

    public Line firstLine() {
        return tree.map(Claim::line).orElseGet(() -> trace.getFirst().line());
    }

    /** What it sets out to derive. That of a trace is a step from its first configuration. */
    public Optional<Judgment> goal() {
        return trace.isEmpty()
                ? tree.flatMap(Claim::judgment)
                : trace.getFirst().configuration().map(start -> Judgment.step(start, Phrase.Meta.HOLE));
    }
}
