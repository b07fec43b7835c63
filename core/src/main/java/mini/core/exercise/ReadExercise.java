package mini.core.exercise;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mini.core.Host;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.outline.Heading;
import mini.semantics.outline.Unreadable;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** A {@code .deriv} file that sets a goal. Unlike an answer, it must be readable throughout. */
public record ReadExercise(SourceText source, Heading given) implements Request<Submission> {
    @Override
    public Result<Submission> attempt(Host host) {
        List<Diagnostic> errors;
        try {
            Submission exercise = Submission.read(source, given);
            // A faulty definition is also the fault of each line that uses it.
            Set<Span> places = new HashSet<>();
            errors = exercise.faults().stream()
                    .filter(mark -> mark.verdict() == Verdict.WRONG)
                    .filter(mark -> places.add(mark.span()))
                    .map(mark -> Diagnostic.syntax(mark.span(), mark.message()))
                    .toList();
            if (errors.isEmpty() && exercise.goal().isPresent()) {
                return Result.of(exercise);
            } else if (errors.isEmpty()) {
                errors = List.of(Diagnostic.syntax(exercise.firstLine().span(), "the first line must state the goal"));
            }
        } catch (Unreadable unreadable) {
            errors = List.of(unreadable.reason());
        }
        return Result.failed(Problem.all(source, errors));
    }
}
