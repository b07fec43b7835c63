package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import mini.semantics.prove.AnnotatedProgram.Clause;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/**
 * What became of a Hoare triple.
 *
 * @param program the program with the invariants and variants that were inferred
 * @param isVacuous whether no state meets the precondition
 */
public record Verification(
        AnnotatedProgram program,
        List<Result> results,
        Optional<Counterexample> counterexample,
        List<Suggestion> suggestions,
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

    public record Inferred(Span loop, Optional<Assertion> invariant, Optional<Assertion> variant) {}

    /** A change to the clause at {@code place}. With all the suggestions, the proof goes through. */
    public record Suggestion(Span place, Change change, Assertion assertion) {
        public enum Change {
            /** One more conjunct for the invariant. */
            ADD,
            /** Another invariant. */
            INVARIANT,
            /** Another variant. */
            VARIANT
        }
    }

    Verification(AnnotatedProgram program, List<Result> results) {
        this(program, results, Optional.empty(), List.of(), false);
    }

    public Verdict verdict() {
        if (counterexample.isPresent()) {
            return Verdict.REFUTED;
        }
        return firstUnproved().isEmpty() ? Verdict.VERIFIED : Verdict.UNKNOWN;
    }

    public Optional<Result> firstUnproved() {
        return results.stream()
                .filter(result -> result.status() != Status.PROVED)
                .findFirst();
    }

    public boolean isOutline() {
        return !program.outline().isEmpty();
    }

    public boolean provesPartialCorrectness() {
        return results.stream()
                .allMatch(result -> result.status() == Status.PROVED
                        || result.condition().kind().isAboutTermination());
    }

    public boolean provesTotalCorrectness() {
        return verdict() == Verdict.VERIFIED && loopWithoutVariant().isEmpty();
    }

    /** The first loop that stands between partial and total correctness. */
    public Optional<Span> loopWithoutVariant() {
        return program.loops().stream()
                .filter(loop -> program.variant(loop).isEmpty())
                .map(Command::span)
                .findFirst();
    }

    public List<Inferred> inferred() {
        return program.loops().stream()
                .map(loop -> new Inferred(
                        loop.span(), ifInferred(program.invariant(loop)), ifInferred(program.variant(loop))))
                .filter(it -> it.invariant().isPresent() || it.variant().isPresent())
                .toList();
    }

    private static Optional<Assertion> ifInferred(Optional<Clause> clause) {
        return clause.filter(Clause::isInferred).map(Clause::assertion);
    }
}
