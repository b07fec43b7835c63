package mini.core.exercise;

import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.semantics.grade.Grader;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;

/**
 * Marks each line of a {@code .deriv} file. Whatever is wrong with the file is a mark, not a problem.
 *
 * @param given the language and the scope, if they are known apart from the file
 * @param rules changes to the course's rules
 * @param exercise what the file must keep
 */
public record Grade(
        SourceText source, Heading given, Optional<RuleFile> rules, Optional<Submission> exercise, boolean hints)
        implements Request<Grading> {
    /** By the course's rules, as the file's heading says. */
    public static Grade of(SourceText source) {
        return new Grade(source, Heading.NONE, Optional.empty(), Optional.empty(), false);
    }

    @Override
    public Result<Grading> attempt(Host host) {
        Grading grading = Grader.grade(source, given, rules, exercise, hints);
        return new Result<>(status(grading.verdict()), Optional.of(grading), List.of());
    }

    public static Status status(Verdict verdict) {
        return switch (verdict) {
            case RIGHT -> Status.SUCCESS;
            case OPEN -> Status.NO_ANSWER;
            case WRONG -> Status.PROGRAM_AT_FAULT;
        };
    }
}
