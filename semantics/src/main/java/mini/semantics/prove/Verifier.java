package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Solver;
import mini.semantics.prove.HoareRun.Forgetting;
import mini.semantics.prove.Verification.Counterexample;
import mini.semantics.prove.Verification.Status;
import mini.semantics.prove.Verification.Suggestion;
import mini.semantics.value.State;

/** Proves the triple that a program's annotations state, or looks for a run that breaks it. */
public final class Verifier {
    private static final Duration TIME_ONCE_REFUTED = Duration.ofSeconds(3);
    private static final Duration TIME_TO_SEARCH = Duration.ofSeconds(9);
    private static final Duration TIME_TO_FRAME = Duration.ofSeconds(3);

    /** A wrong invariant is news already, and its author is waiting for it. */
    private static final Duration TIME_TO_SEARCH_ONCE_FAULTED = Duration.ofSeconds(1);

    private final AnnotatedProgram program;
    private final Solver solver;
    private final boolean infers;
    private final Annotator annotator;
    private final Atoms atoms = new Atoms();
    private final SymbolicState start;
    private final CounterexampleSearch<Counterexample> search;

    public Verifier(AnnotatedProgram program, Solver solver, boolean infers) {
        this.program = program;
        this.solver = solver;
        this.infers = infers;
        this.annotator = new Annotator(program);
        this.start = new SymbolicState(atoms, program);
        this.search = new CounterexampleSearch<>(
                List.of(program),
                (state, run) -> counterexample(state, run.apply(program).finish()));
    }

    private Optional<Counterexample> counterexample(State from, ConcreteRun.Ending ending) {
        return switch (ending) {
            case ConcreteRun.Failed _ -> Optional.of(new Counterexample(from, ending, Optional.empty()));
            case ConcreteRun.Finished(State end) ->
                AssertionEvaluator.objection(program.postcondition(), end)
                        .map(objection -> new Counterexample(from, ending, Optional.of(objection)));
            case ConcreteRun.Diverged _, ConcreteRun.Endless _, ConcreteRun.Unfinished _ -> Optional.empty();
        };
    }

    /** The conditions for another solver, with what can be inferred. */
    public List<Condition> conditions() {
        boolean isIncomplete = program.loops().stream()
                .anyMatch(loop -> program.invariant(loop).isEmpty()
                        || program.variant(loop).isEmpty());
        return HoareRun.conditionsOf(infers && isIncomplete ? prove().program() : program, new Atoms());
    }

    private Verification prove() {
        return infers
                ? Proofs.total(Proofs.partial(program, annotator, solver), annotator, solver)
                : Proofs.asWritten(program, solver);
    }

    public Verification verify() {
        // Running comes first: it is quick, and it gives the smallest counterexample.
        Optional<Counterexample> found =
                search.amongSmallestStarts(solver.share(4).deadline());
        if (found.isPresent()) {
            return refuted(found.get());
        }
        Verification proof = prove();
        if (proof.verdict() == Verification.Verdict.VERIFIED) {
            boolean isVacuous =
                    search.tried() == 0 && solver.limitedTo(TIME_TO_SEARCH).isImpossible(start.query());
            return new Verification(proof.program(), proof.results(), Optional.empty(), List.of(), isVacuous);
        }
        List<Suggestion> suggestions = infers ? new Advisor(program, annotator, solver).suggestions(proof) : List.of();
        if (suggestions.isEmpty() && !proof.provesPartialCorrectness()) {
            found = search.amongSmallStarts(solver.share(4).deadline()).or(() -> bySolving(proof));
        }
        return found.map(this::refuted)
                .orElse(new Verification(proof.program(), proof.results(), Optional.empty(), suggestions, false));
    }

    private Verification refuted(Counterexample example) {
        Solver brief = solver.limitedTo(TIME_ONCE_REFUTED);
        List<Condition> conditions = HoareRun.conditionsOf(program, new Atoms());
        Optional<Verification.Result> broken =
                BrokenCondition.in(example, program, conditions, brief.share(3).deadline());
        List<Verification.Result> results = new ArrayList<>();
        for (Condition condition : conditions) {
            Optional<Verification.Result> known = broken.filter(it -> it.condition() == condition);
            results.add(known.orElseGet(() -> Proofs.decide(program, condition, brief)));
        }
        return new Verification(program, results, Optional.of(example), List.of(), false);
    }

    private Optional<Counterexample> bySolving(Verification proof) {
        boolean isFaulted = proof.results().stream()
                .filter(result -> result.status() == Status.FAILED)
                .map(Verification.Result::condition)
                .anyMatch(it -> it.kind() == Condition.Kind.STEP
                        || it.kind() == Condition.Kind.ENTRY
                        || it.restsOnAssertion()
                        || it.loop().flatMap(program::invariant).isPresent());
        Solver brief = solver.limitedTo(
                isFaulted && !program.loops().isEmpty() ? TIME_TO_SEARCH_ONCE_FAULTED : TIME_TO_SEARCH);
        boolean isOpen = proof.results().stream().noneMatch(result -> result.status() == Status.FAILED);
        if (isOpen && program.loops().isEmpty() && !proof.isOutline()) {
            return Optional.empty();
        }
        try {
            return byUnrolling(brief).or(() -> fromFailedConditions(brief));
        } catch (Deadline.Passed _) {
            return fromFailedConditions(solver.limitedTo(TIME_TO_SEARCH_ONCE_FAULTED));
        }
    }

    /** A model that breaks a condition after a loop may still have a start that leads there. */
    private Optional<Counterexample> fromFailedConditions(Solver brief) {
        return new HoareRun(atoms, program, Forgetting.ASSIGNED, _ -> false)
                .conditions().stream()
                        .filter(condition -> !condition.kind().isAboutTermination())
                        .flatMap(
                                it -> search
                                        .following(brief.withoutProver().solve(it.violation()), start, brief.deadline())
                                        .stream())
                        .findFirst();
    }

    private Optional<Counterexample> byUnrolling(Solver brief) {
        for (int depth : CounterexampleSearch.DEPTHS) {
            UnrolledRun run = new UnrolledRun(
                            atoms, new SymbolicState(start), depth, Optional.empty(), brief.deadline())
                    .through(program);
            Prop endsWell = run.isRunning().and(run.store.reading().holds(program.postcondition()));
            Query goesWrong = run.store.query().and(run.wasCut().not()).and(endsWell.not());
            Solver.Answer answer = brief.solve(goesWrong);
            if (!(answer instanceof Solver.Impossible) || run.wasCut().isFalse()) {
                return search.following(answer, start, solver.deadline());
            }
        }
        return Optional.empty();
    }

    /** The outline of a proof. Its invariants also carry what the conditions keep about other variables. */
    public ProofOutline outline(Verification proof) {
        AnnotatedProgram annotated = proof.program();
        if (proof.provesPartialCorrectness()) {
            Annotator.Proposal framed = annotator.additions(
                    annotated,
                    Forgetting.EVERYWHERE,
                    false,
                    solver.limitedTo(TIME_TO_FRAME).deadline());
            annotated = framed.isComplete() ? framed.program() : annotated;
        }
        return ProofOutline.ofProof(annotated);
    }
}
