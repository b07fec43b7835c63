package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Model;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** Proves the triple that a program's annotations state, or looks for a run that breaks it. */
public final class Verifier {
    private static final Duration TIME_ONCE_REFUTED = Duration.ofSeconds(6);
    private static final Duration TIME_TO_SEARCH = Duration.ofSeconds(9);

    private final Atoms atoms = new Atoms();
    private final AnnotatedProgram subject;
    private final SymbolicState start;
    private final List<Condition> conditions;
    private final CounterexampleSearch<Verification.Counterexample> search;

    /** {@code place} is where to report the postcondition, which may come from another text. */
    public Verifier(AnnotatedProgram subject, Span place) {
        this.subject = subject;
        this.start = new SymbolicState(atoms, subject);
        HoareRun run = new HoareRun(atoms, subject, new SymbolicState(start));
        run.requirePostcondition(subject.postcondition(), place);
        this.conditions = run.conditions();
        this.search = new CounterexampleSearch<>(
                List.of(subject),
                (state, trial) -> counterexample(state, trial.apply(subject).finish()));
    }

    public List<Condition> conditions() {
        return conditions;
    }

    private Optional<Verification.Counterexample> counterexample(State from, ConcreteRun.Ending ending) {
        return switch (ending) {
            case ConcreteRun.Failed _ -> Optional.of(new Verification.Counterexample(from, ending, Optional.empty()));
            case ConcreteRun.Finished(State end) ->
                ConcreteRun.objection(subject.postcondition(), end)
                        .map(objection -> new Verification.Counterexample(from, ending, Optional.of(objection)));
            case ConcreteRun.Diverged _, ConcreteRun.Unfinished _ -> Optional.empty();
        };
    }

    public Verification verify(Solver allowed) {
        // Running comes first: it is quick, and it gives the smallest counterexample.
        Optional<Verification.Counterexample> found =
                search.amongSmallStarts(allowed.limitedTo(allowed.timeLeft().dividedBy(4)));
        Solver solver = found.isPresent() ? allowed.limitedTo(TIME_ONCE_REFUTED) : allowed;
        List<Verification.Result> results = new ArrayList<>();
        for (Condition condition : conditions) {
            Solver.Answer answer = solver.solve(condition.violation());
            results.add(result(condition, answer));
            found = found.or(() -> search.following(answer, start));
        }
        Optional<Span> unmeasured = subject.loops().stream()
                .filter(loop -> loop.variant().isEmpty())
                .map(Command::span)
                .findFirst();
        Verification proof = new Verification(results, found, unmeasured, false);
        if (found.isEmpty() && !proof.provesPartialCorrectness()) {
            return new Verification(results, byUnrolling(solver.limitedTo(TIME_TO_SEARCH)), unmeasured, false);
        }
        boolean isVacuous =
                search.tried() == 0 && solver.limitedTo(TIME_TO_SEARCH).isImpossible(start.query());
        return new Verification(results, found, unmeasured, isVacuous);
    }

    private Verification.Result result(Condition condition, Solver.Answer answer) {
        return switch (answer) {
            case Solver.Impossible _ ->
                new Verification.Result(condition, Verification.Status.PROVED, Optional.empty());
            case Solver.NoAnswer _ -> new Verification.Result(condition, Verification.Status.OPEN, Optional.empty());
            case Solver.Example(Model model) ->
                new Verification.Result(
                        condition,
                        Verification.Status.FAILED,
                        Optional.of(condition.stateToShow().concrete(subject.variables(), model)));
        };
    }

    private Optional<Verification.Counterexample> byUnrolling(Solver solver) {
        for (int depth : subject.loops().isEmpty() ? List.<Integer>of() : CounterexampleSearch.DEPTHS) {
            UnrolledRun run =
                    new UnrolledRun(atoms, new SymbolicState(start), depth, Optional.empty()).through(subject);
            Prop endsWell = run.isRunning().and(run.store.reading().holds(subject.postcondition()));
            Solver.Answer answer =
                    solver.solve(run.store.query().and(run.wasCut().not()).and(endsWell.not()));
            if (!(answer instanceof Solver.Impossible)) {
                return search.following(answer, start);
            }
        }
        return Optional.empty();
    }
}
