package mini.semantics.prove;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Model;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;

/** Looks for a starting state whose real run shows something. The solver only suggests where to look. */
final class CounterexampleSearch<W> {
    static final List<Integer> DEPTHS = List.of(1, 2, 4, 8, 16, 32, 64);

    private static final long STEPS_FOR_A_GUESS = 5_000;
    private static final long STEPS_FOR_THE_FIRST_GUESSES = 30_000;
    private static final long STEPS_FOR_ALL_GUESSES = 1_000_000;
    private static final long STEPS_FOR_A_SUGGESTION = 2_000_000;

    /** Runs from a start that meets the precondition. */
    interface Experiment<W> {
        Optional<W> run(State start, Function<AnnotatedProgram, ConcreteRun> run);
    }

    private final AnnotatedProgram first;
    private final Experiment<W> experiment;
    private final Iterator<State> starts;
    private int tried;
    private long steps;

    /** The first program names the starting variables and gives the precondition. */
    CounterexampleSearch(List<AnnotatedProgram> programs, Experiment<W> experiment) {
        this.first = programs.getFirst();
        this.experiment = experiment;
        this.starts = new Starts(List.copyOf(first.arbitrary()), programs);
    }

    int tried() {
        return tried;
    }

    /** As many as are worth trying before a proof. */
    Optional<W> amongSmallestStarts(Deadline deadline) {
        return amongStarts(STEPS_FOR_THE_FIRST_GUESSES, deadline);
    }

    /** Goes on with the rest. */
    Optional<W> amongSmallStarts(Deadline deadline) {
        return amongStarts(STEPS_FOR_ALL_GUESSES, deadline);
    }

    private Optional<W> amongStarts(long maxSteps, Deadline deadline) {
        Optional<W> found = Optional.empty();
        while (found.isEmpty() && steps++ < maxSteps && !deadline.hasPassed() && starts.hasNext()) {
            found = from(starts.next(), STEPS_FOR_A_GUESS, deadline);
        }
        return found;
    }

    /** {@code start} holds the unknowns of the query that was answered. */
    Optional<W> following(Solver.Answer answer, SymbolicState start, Deadline deadline) {
        return answer instanceof Solver.Example(Model model)
                ? from(start.concrete(first.arbitrary(), model), STEPS_FOR_A_SUGGESTION, deadline)
                : Optional.empty();
    }

    private Optional<W> from(State start, long maxSteps, Deadline deadline) {
        if (!AssertionEvaluator.certainlyHolds(first.precondition(), start)) {
            return Optional.empty();
        }
        tried++;
        List<ConcreteRun> runs = new ArrayList<>();
        Optional<W> found = experiment.run(start, program -> {
            runs.add(new ConcreteRun(program, startOf(program, start), maxSteps, deadline));
            return runs.getLast();
        });
        runs.forEach(run -> steps += run.taken());
        return found;
    }

    /** Two MiniImp programs get the same input, whatever each calls it. */
    State startOf(AnnotatedProgram program, State start) {
        return program == first || program.input().isEmpty()
                ? start
                : State.EMPTY.with(
                        program.input().get(),
                        start.get(first.input().orElseThrow()).orElseThrow());
    }
}
