package mini.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.grade.Claim;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Submission;
import mini.semantics.rules.RuleSet;

/** The rules with the name that a derivation's line gives. No value if it names none. */
public record RuleAt(Grading grading, int offset) implements Request<RuleSet> {
    @Override
    public Result<RuleSet> attempt(Host host) {
        return grading.submission()
                .flatMap(this::name)
                .flatMap(name -> grading.rules()
                        .map(all -> new RuleSet(
                                all.calculus(),
                                all.rules().stream()
                                        .filter(rule -> rule.isNamed(name))
                                        .toList())))
                .filter(named -> !named.rules().isEmpty())
                .map(Result::of)
                .orElseGet(() -> Result.failed(List.of()));
    }

    private Optional<String> name(Submission submission) {
        int line = grading.source().line(offset);
        Stream<String> inTrace = submission.trace().stream()
                .filter(row -> row.line().number() == line)
                .flatMap(row -> row.rule().stream());
        return submission.tree().flatMap(root -> name(root, line)).or(inTrace::findFirst);
    }

    /** A line belongs to the last premise that starts at or before it. */
    private static Optional<String> name(Claim claim, int line) {
        return claim.line().number() == line
                ? claim.rule()
                : claim.premises().reversed().stream()
                        .filter(premise -> premise.line().number() <= line)
                        .findFirst()
                        .flatMap(premise -> name(premise, line));
    }
}
