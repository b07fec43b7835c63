package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Solver;
import mini.syntax.text.Wording;

/** Answers "equivalent" only with a proof, and "different" only with a start that both programs were run from. */
public final class EquivalenceCheck {
    private static final Duration TIME_TO_UNROLL = Duration.ofSeconds(15);

    private final Atoms atoms = new Atoms();
    private final ProgramPair pair;
    private final Solver solver;
    private final SymbolicState start;
    private final CounterexampleSearch<Equivalence.Different> search;
    private final List<String> attempts = new ArrayList<>();

    private EquivalenceCheck(ProgramPair pair, Solver solver) {
        this.pair = pair;
        this.solver = solver;
        this.start = new SymbolicState(atoms, pair.first);
        this.search = new CounterexampleSearch<>(List.of(pair.first, pair.second), pair::difference);
    }

    public static Equivalence decide(ProgramPair pair, Solver solver) {
        EquivalenceCheck check = new EquivalenceCheck(pair, solver);
        boolean hasLoops = !pair.first.loops().isEmpty() || !pair.second.loops().isEmpty();
        return check.byRunning()
                .or(hasLoops ? check::withLoops : check::withoutLoops)
                .orElseGet(() -> new Equivalence.Unknown(check.attempts));
    }

    private Optional<Equivalence> byRunning() {
        Optional<Equivalence.Different> found =
                search.amongSmallStarts(solver.limitedTo(solver.timeLeft().dividedBy(4)));
        attempts.add("running both from " + Wording.count(search.tried(), "small start") + " showed no difference");
        if (search.tried() == 0 && solver.limitedTo(TIME_TO_UNROLL).isImpossible(start.query())) {
            return Optional.of(
                    new Equivalence.Equivalent("no state meets the precondition, so there is nothing to compare"));
        }
        return found.map(Equivalence.class::cast);
    }

    private Optional<Equivalence> withoutLoops() {
        UnrolledRun a = pair.startFirst(atoms, 0).through(pair.first);
        UnrolledRun b = pair.startSecond(atoms, 0).through(pair.second);
        Solver.Answer answer = solver.solve(
                a.store.query().and(b.store.query()).and(pair.agree(a, b).not()));
        if (answer instanceof Solver.Impossible) {
            return Optional.of(new Equivalence.Equivalent("the solver proved that they agree from every start"));
        }
        attempts.add(
                answer instanceof Solver.Example
                        ? "the start that the solver found makes numbers too large to run"
                        : "the solver ran out of time or gave up");
        return search.following(answer, start).map(Equivalence.class::cast);
    }

    private Optional<Equivalence> withLoops() {
        if (Lockstep.proves(pair, solver.limitedTo(solver.timeLeft().dividedBy(3)))) {
            return Optional.of(
                    new Equivalence.Equivalent("their loops turn together, and each turn keeps them in agreement"));
        }
        attempts.add("their loops could not be shown to turn together");
        return byInvariants().or(() -> byUnrolling(solver.limitedTo(TIME_TO_UNROLL)));
    }

    private Optional<Equivalence> byInvariants() {
        if (pair.comparesTraces()) {
            return Optional.empty();
        } else if (Stream.of(pair.first, pair.second)
                .flatMap(subject -> subject.loops().stream())
                .anyMatch(loop -> loop.variant().isEmpty())) {
            attempts.add("a proof from invariants needs an invariant and a variant on every loop");
            return Optional.empty();
        }
        HoareRun a = new HoareRun(atoms, pair.first, new SymbolicState(start));
        HoareRun b = new HoareRun(atoms, pair.second, pair.storeOfSecond(atoms));
        if (Stream.of(a, b)
                        .flatMap(run -> run.conditions().stream())
                        .allMatch(condition -> solver.isImpossible(condition.violation()))
                && solver.isImpossible(a.store
                        .query()
                        .and(b.store.query())
                        .and(pair.sameState(a.store, b.store).not()))) {
            return Optional.of(
                    new Equivalence.Equivalent("both always end, and their invariants imply that they agree"));
        }
        attempts.add("the invariants and variants do not prove that both end and agree");
        return Optional.empty();
    }

    private Optional<Equivalence> byUnrolling(Solver brief) {
        Duration allowed = brief.timeLeft();
        int checked = 0;
        Optional<Equivalence.Different> found = Optional.empty();
        for (int depth : CounterexampleSearch.DEPTHS) {
            // Each depth costs several times the last, and building its formula cannot be interrupted.
            if (brief.timeLeft().compareTo(allowed.dividedBy(2)) < 0) {
                break;
            }
            UnrolledRun a = pair.startFirst(atoms, depth).through(pair.first);
            UnrolledRun b = pair.startSecond(atoms, depth).through(pair.second);
            Query both = a.store.query().and(b.store.query());
            Prop isCut = a.wasCut().or(b.wasCut());
            Solver.Answer disagreement =
                    brief.solve(both.and(isCut.not()).and(pair.agree(a, b).not()));
            if (!(disagreement instanceof Solver.Impossible)) {
                found = search.following(disagreement, start);
                break;
            }
            Solver.Answer longerRun = brief.solve(both.and(isCut));
            if (longerRun instanceof Solver.Impossible) {
                return Optional.of(
                        new Equivalence.Equivalent("unrolling the loops covers every run, and they agree on all"));
            }
            checked = depth;
            found = search.following(longerRun, start);
            if (found.isPresent()) {
                break;
            }
        }
        attempts.add(
                checked == 0
                        ? "the solver could not decide the unrolled loops"
                        : "with loops unrolled " + Wording.count(checked, "time")
                                + " they agree, but longer runs may exist");
        return found.map(Equivalence.class::cast);
    }
}
