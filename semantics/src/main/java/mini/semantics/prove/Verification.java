package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import mini.semantics.value.State;
import mini.syntax.tree.Span;

/**
 * What became of a Hoare triple.
 *
 * @param loopWithoutVariant the first loop that stands between partial and total correctness
 * @param isVacuous whether no state meets the precondition
 */
public record Verification(
        List<Result> results,
        Optional<Counterexample> counterexample,
        Optional<Span> loopWithoutVariant,
        boolean isVacuous) {
    public enum Verdict {
        VERIFIED,
        REFUTED,
        UNKNOWN
    }

    public enum Status {
        PROVED,
        FAILED,
        /** The solver ran out of time or gave up. */
        OPEN
    }

    /** A failed condition comes with a state that shows it, which need not be one that a run reaches. */
    public record Result(Condition condition, Status status, Optional<State> state) {}

    /** {@code objection} says what is wrong with the postcondition, if the run finished. */
    public record Counterexample(State start, ConcreteRun.Ending ending, Optional<String> objection) {}

    public Verdict verdict() {
        if (counterexample.isPresent()) {
            return Verdict.REFUTED;
        }
        return results.stream().allMatch(result -> result.status() == Status.PROVED)
                ? Verdict.VERIFIED
                : Verdict.UNKNOWN;
    }

    public boolean provesPartialCorrectness() {
        return results.stream()
                .allMatch(result -> result.status() == Status.PROVED
                        || result.condition().kind().isAboutTermination());
    }

    public boolean provesTotalCorrectness() {
        return verdict() == Verdict.VERIFIED && loopWithoutVariant.isEmpty();
    }
}
