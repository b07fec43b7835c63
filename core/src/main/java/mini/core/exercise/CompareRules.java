package mini.core.exercise;

import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.semantics.rules.Comparison;
import mini.semantics.rules.RuleFile;

/** Tests a file's rules against its course's, in each calculus that it has rules for. */
public record CompareRules(RuleFile file) implements Request<List<Comparison>> {
    @Override
    public Result<List<Comparison>> attempt(Host host) {
        List<Comparison> comparisons = file.calculi().stream()
                .map(calculus -> Comparison.of(file, calculus))
                .toList();
        boolean agree = comparisons.stream()
                .allMatch(comparison -> comparison.difference().isEmpty());
        return new Result<>(agree ? Status.SUCCESS : Status.PROGRAM_AT_FAULT, Optional.of(comparisons), List.of());
    }
}
