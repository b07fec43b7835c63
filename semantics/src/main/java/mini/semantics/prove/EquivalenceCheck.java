package mini.semantics.prove;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;

/** Answers "equivalent" only with a proof, and "different" only with a start that both programs were run from. */
public final class EquivalenceCheck {
    private static final Duration TIME_TO_UNROLL = Duration.ofSeconds(8);
    private static final Duration TIME_FOR_ONE_PROOF = Duration.ofSeconds(6);
    private static final int MAX_SUSPECTS = 2;

    private final Atoms atoms = new Atoms();
    private final ProgramPair pair;
    private final Solver solver;
    private final boolean infers;
    private final SymbolicState start;
    private final CounterexampleSearch<Equivalence.Different> search;
    private final List<String> attempts = new ArrayList<>();

    /** Starts from which one run ended, and the other was still going. */
    private final List<Equivalence.Different> suspects = new ArrayList<>();

    private int suspectsTried;
    private boolean hasAnyRunFinished;

    private EquivalenceCheck(ProgramPair pair, Solver solver, boolean infers) {
        this.pair = pair;
        this.solver = solver;
        this.infers = infers;
        this.start = new SymbolicState(atoms, pair.first);
        this.search = new CounterexampleSearch<>(List.of(pair.first, pair.second), this::difference);
    }

    public static Equivalence decide(ProgramPair pair, Solver solver, boolean infers) {
        EquivalenceCheck check = new EquivalenceCheck(pair, solver, infers);
        boolean hasLoops = !pair.first.loops().isEmpty() || !pair.second.loops().isEmpty();
        Optional<Equivalence> outcome = Optional.empty();
        try {
            outcome = check.byFirstRuns().or(hasLoops ? check::withLoops : check::withoutLoops);
        } catch (Deadline.Passed _) {
            check.attempts.add("the time ran out while the loops were unrolled");
        }
        check.attempts.addFirst("running both from " + Wording.count(check.search.tried(), "small start")
                + " showed no difference"
                + (check.suspects.isEmpty()
                        ? ""
                        : ", but from " + check.suspects.getFirst().start() + " only one of them was seen to end"));
        return outcome.orElse(new Equivalence.Unknown(check.attempts));
    }

    private static Optional<Equivalence> because(String proof) {
        return Optional.of(new Equivalence.Equivalent(proof));
    }

    private Optional<Equivalence.Different> difference(State from, Function<AnnotatedProgram, ConcreteRun> run) {
        ConcreteRun a = run.apply(pair.first);
        ConcreteRun b = run.apply(pair.second);
        Optional<Equivalence.Different> found = pair.difference(from, a, b);
        long finished = Stream.of(a, b)
                .filter(it -> it.ending().orElse(null) instanceof ConcreteRun.Finished)
                .count();
        hasAnyRunFinished |= finished > 0;
        if (found.isEmpty() && finished == 1 && !pair.comparesTraces() && suspects.size() < MAX_SUSPECTS) {
            suspects.add(new Equivalence.Different(
                    from, Equivalence.Run.of(a), Equivalence.Run.of(b), OptionalLong.empty()));
        }
        return found;
    }

    private Optional<Equivalence> byFirstRuns() {
        Optional<Equivalence.Different> found =
                search.amongSmallestStarts(solver.share(4).deadline());
        if (search.tried() == 0 && solver.limitedTo(TIME_TO_UNROLL).isImpossible(start.query())) {
            return because("no state meets the precondition, so there is nothing to compare");
        }
        return found.map(Equivalence.class::cast);
    }

    private Optional<Equivalence> byMoreRuns() {
        return search.amongSmallStarts(solver.share(4).deadline())
                .map(Equivalence.class::cast)
                .or(this::byEndlessRun);
    }

    private Optional<Equivalence> withoutLoops() {
        UnrolledRun a = pair.startFirst(atoms, 0, solver.deadline()).through(pair.first);
        UnrolledRun b = pair.startSecond(atoms, 0, solver.deadline()).through(pair.second);
        Solver.Answer answer = solver.solve(
                a.store.query().and(b.store.query()).and(pair.agree(a, b).not()));
        if (answer instanceof Solver.Impossible) {
            return because("the solver proved that they agree from every start");
        }
        attempts.add(
                answer instanceof Solver.Example
                        ? "the start that the solver found makes numbers too large to run"
                        : "the solver ran out of time or gave up");
        return byMoreRuns().or(() -> search.following(answer, start, solver.deadline()));
    }

    private Optional<Equivalence> withLoops() {
        if (Lockstep.proves(pair, solver.share(3))) {
            return because(
                    pair.comparesTraces()
                                    || !(LoopLaws.shorten(pair.first.body()) || LoopLaws.shorten(pair.second.body()))
                            ? "their loops turn together, and each turn keeps them in agreement"
                            : "once the laws of loops are applied, they agree turn by turn");
        }
        attempts.add("their loops could not be shown to turn together");
        return byEndlessRun()
                .or(this::byNeitherEnding)
                .or(this::byMoreRuns)
                .or(this::byInvariants)
                .or(() -> byUnrolling(solver.limitedTo(TIME_TO_UNROLL)))
                .or(this::byEndlessRun);
    }

    private Verification partial(AnnotatedProgram program) {
        Solver brief = solver.share(3).limitedTo(TIME_FOR_ONE_PROOF);
        return infers ? Proofs.partial(program, brief) : Proofs.asWritten(program, brief);
    }

    /** A program never ends from where it is partially correct for the postcondition {@code false}. */
    private Verification neverEnds(AnnotatedProgram program, Assertion from) {
        return partial(program.specified(from, Assertion.of(false), List.of()).withoutClauses());
    }

    private Optional<Equivalence> byEndlessRun() {
        for (; suspectsTried < suspects.size(); suspectsTried++) {
            Equivalence.Different suspect = suspects.get(suspectsTried);
            boolean isFirst = suspect.second().ending().orElse(null) instanceof ConcreteRun.Finished;
            AnnotatedProgram program = isFirst ? pair.first : pair.second;
            Verification proof = neverEnds(program, exactly(search.startOf(program, suspect.start())));
            if (proof.provesPartialCorrectness()) {
                List<Assertion> invariants = proof.inferred().stream()
                        .flatMap(it -> it.invariant().stream())
                        .toList();
                Equivalence.Run endless =
                        new Equivalence.Run(suspect.start(), Optional.of(new ConcreteRun.Endless(invariants)));
                return Optional.of(new Equivalence.Different(
                        suspect.start(),
                        isFirst ? endless : suspect.first(),
                        isFirst ? suspect.second() : endless,
                        OptionalLong.empty()));
            }
        }
        return Optional.empty();
    }

    private static Assertion exactly(State state) {
        return state.toMap().entrySet().stream()
                .<Assertion>map(it -> new Assertion.Binary(
                        BinaryOperator.EQUAL,
                        new Assertion.Var(it.getKey()),
                        new Assertion.Num(it.getValue(), Span.NONE)))
                .reduce(Assertion.of(true), Assertion::and);
    }

    private Optional<Equivalence> byNeitherEnding() {
        if (hasAnyRunFinished || pair.comparesTraces()) {
            return Optional.empty();
        }
        return neverFinishes(pair.first, pair.first.precondition())
                        && neverFinishes(pair.second, pair.preconditionOfSecond())
                ? because("neither of them ever reaches a final state")
                : Optional.empty();
    }

    /** It may fail instead: the conditions after a possible error are about the runs that get past it. */
    private boolean neverFinishes(AnnotatedProgram program, Assertion from) {
        return neverEnds(program, from).results().stream()
                .allMatch(result -> result.status() == Verification.Status.PROVED
                        || result.condition().kind().isAboutErrors());
    }

    private Optional<Equivalence> byInvariants() {
        if (pair.comparesTraces()) {
            return Optional.empty();
        } else if (infers
                && Composition.inStep(pair)
                        .filter(both -> partial(both).provesPartialCorrectness())
                        .isPresent()) {
            return because("their loops turn together, and an invariant relates their variables");
        }
        AnnotatedProgram both = Composition.inSequence(pair);
        boolean hasClauses = both.loops().stream()
                .anyMatch(loop ->
                        both.invariant(loop).or(() -> both.variant(loop)).isPresent());
        if (isTotallyCorrect(both) || (infers && hasClauses && isTotallyCorrect(both.withoutClauses()))) {
            return because("both always end, and their invariants imply that they agree");
        }
        attempts.add(
                infers
                        ? "no invariants and variants were found that prove that both end and agree"
                        : "the written invariants and variants do not prove that both end and agree");
        return Optional.empty();
    }

    private boolean isTotallyCorrect(AnnotatedProgram both) {
        Solver brief = solver.share(2).limitedTo(TIME_FOR_ONE_PROOF.multipliedBy(2));
        return infers
                ? Proofs.proveTotalCorrectness(both, brief)
                : Proofs.asWritten(both, brief).provesTotalCorrectness();
    }

    private Optional<Equivalence> byUnrolling(Solver brief) {
        int checked = 0;
        Optional<Equivalence.Different> found = Optional.empty();
        for (int depth : CounterexampleSearch.DEPTHS) {
            UnrolledRun a = pair.startFirst(atoms, depth, brief.deadline()).through(pair.first);
            UnrolledRun b = pair.startSecond(atoms, depth, brief.deadline()).through(pair.second);
            Query both = a.store.query().and(b.store.query());
            Prop isCut = a.wasCut().or(b.wasCut());
            Solver.Answer disagreement =
                    brief.solve(both.and(isCut.not()).and(pair.agree(a, b).not()));
            if (!(disagreement instanceof Solver.Impossible)) {
                found = search.following(disagreement, start, solver.deadline());
                break;
            }
            Solver.Answer longerRun = brief.solve(both.and(isCut));
            if (longerRun instanceof Solver.Impossible) {
                return because("unrolling the loops covers every run, and they agree on all");
            }
            checked = depth;
            found = search.following(longerRun, start, brief.deadline());
            if (found.isPresent()) {
                break;
            }
        }
        attempts.add(
                checked == 0
                        ? "the solver could not decide the unrolled loops"
                        : "with loops unrolled " + Wording.count(checked, "time")
                                + " no difference showed, but that leaves out the longer runs");
        return found.map(Equivalence.class::cast);
    }
}
