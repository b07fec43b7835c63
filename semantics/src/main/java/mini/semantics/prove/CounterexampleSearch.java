package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mini.semantics.logic.Model;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;

/** Looks for a starting state whose real run shows something. The solver only suggests where to look. */
final class CounterexampleSearch<W> {
    static final List<Integer> DEPTHS = List.of(1, 2, 4, 8, 16, 32, 64);

    private static final long STEPS_FOR_A_GUESS = 5_000;
    private static final long STEPS_FOR_ALL_GUESSES = 1_000_000;
    private static final long STEPS_FOR_A_SUGGESTION = 2_000_000;

    /** Runs from a start that meets the precondition. */
    interface Experiment<W> {
        Optional<W> run(State start, Function<AnnotatedProgram, ConcreteRun> trial);
    }

    private final List<AnnotatedProgram> subjects;
    private final AnnotatedProgram first;
    private final Experiment<W> experiment;
    private int tried;
    private long steps;

    /** The first subject names the starting variables and gives the precondition. */
    CounterexampleSearch(List<AnnotatedProgram> subjects, Experiment<W> experiment) {
        this.subjects = subjects;
        this.first = subjects.getFirst();
        this.experiment = experiment;
    }

    int tried() {
        return tried;
    }

    Optional<W> amongSmallStarts(Solver clock) {
        return Starts.of(List.copyOf(first.arbitrary()), subjects)
                .takeWhile(
                        _ -> steps < STEPS_FOR_ALL_GUESSES && !clock.timeLeft().isZero())
                .flatMap(start -> from(start, STEPS_FOR_A_GUESS).stream())
                .findFirst();
    }

    /** {@code start} holds the unknowns of the query that was answered. */
    Optional<W> following(Solver.Answer answer, SymbolicState start) {
        return answer instanceof Solver.Example(Model model)
                ? from(start.concrete(first.arbitrary(), model), STEPS_FOR_A_SUGGESTION)
                : Optional.empty();
    }

    private Optional<W> from(State start, long maxSteps) {
        if (ConcreteRun.objection(first.precondition(), start).isPresent()) {
            return Optional.empty();
        }
        tried++;
        List<ConcreteRun> trials = new ArrayList<>();
        Optional<W> found = experiment.run(start, subject -> {
            trials.add(new ConcreteRun(subject, startOf(subject, start), maxSteps));
            return trials.getLast();
        });
        trials.forEach(trial -> steps += trial.taken());
        return found;
    }

    /** Two MiniImp programs get the same input, whatever each calls it. */
    private State startOf(AnnotatedProgram subject, State start) {
        return subject == first || subject.input().isEmpty()
                ? start
                : State.EMPTY.with(
                        subject.input().get(),
                        start.get(first.input().orElseThrow()).orElseThrow());
    }
}
