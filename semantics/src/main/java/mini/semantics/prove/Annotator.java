package mini.semantics.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mini.semantics.infer.Clues;
import mini.semantics.infer.InvariantSearch;
import mini.semantics.infer.Loop;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.prove.AnnotatedProgram.Clause;
import mini.semantics.prove.AnnotatedProgram.Clauses;
import mini.semantics.prove.HoareRun.Forgetting;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.parse.Trees;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import org.jspecify.annotations.Nullable;

/** Puts to {@link InvariantSearch} the questions about one triple, and writes its answers on the loops. */
final class Annotator {
    /** {@code added} has the new conjuncts of each invariant that grew. */
    record Proposal(AnnotatedProgram program, IdentityHashMap<Command.While, Assertion> added, boolean isComplete) {}

    private final AnnotatedProgram original;
    private @Nullable Sampler sampler;

    Annotator(AnnotatedProgram original) {
        this.original = original;
    }

    /** For the loops that have none. */
    Proposal invariants(AnnotatedProgram program, Deadline deadline) {
        return search(
                program,
                Forgetting.AT_ASSERTIONS,
                loop -> program.invariant(loop).isEmpty(),
                kind -> !kind.isAboutTermination(),
                false,
                deadline);
    }

    /** For the loops that have none. Invariants that nobody wrote grow as far as the variants need. */
    Proposal variants(AnnotatedProgram program, Deadline deadline) {
        return search(
                program,
                Forgetting.ASSIGNED,
                loop -> program.invariant(loop).map(Clause::isInferred).orElse(true),
                Condition.Kind::isAboutTermination,
                true,
                deadline);
    }

    /** In place of those of some loops. Any invariant may grow. */
    Proposal otherVariants(AnnotatedProgram program, List<Command.While> loops, Deadline deadline) {
        IdentityHashMap<Command.While, Clauses> bare = new IdentityHashMap<>();
        loops.forEach(loop -> bare.put(loop, new Clauses(program.invariant(loop), Optional.empty())));
        return search(
                program.with(bare), Forgetting.ASSIGNED, _ -> true, Condition.Kind::isAboutTermination, true, deadline);
    }

    /** What every invariant lacks. */
    Proposal additions(AnnotatedProgram program, Forgetting forgetting, boolean countsVariants, Deadline deadline) {
        return search(
                program, forgetting, _ -> true, kind -> countsVariants || !kind.isAboutTermination(), false, deadline);
    }

    /** Whether a written invariant is false in a state that a run reaches. Nothing that is added can mend that. */
    boolean hasSeenInvariantFail(Deadline deadline) {
        return original.loops().stream()
                .anyMatch(loop -> sampler(deadline).of(loop).all().stream()
                        .takeWhile(_ -> !deadline.hasPassed())
                        .anyMatch(state -> AssertionEvaluator.objection(original.invariantOrTrue(loop), state)
                                .isPresent()));
    }

    private Sampler sampler(Deadline deadline) {
        if (sampler == null) {
            sampler = new Sampler(original, deadline.share(3));
        }
        return sampler;
    }

    private Proposal search(
            AnnotatedProgram program,
            Forgetting forgetting,
            Predicate<Command.While> isOpen,
            Predicate<Condition.Kind> isGoal,
            boolean seeksVariants,
            Deadline deadline) {
        if (!seeksVariants && program.loops().stream().noneMatch(isOpen)) {
            return new Proposal(program, new IdentityHashMap<>(), true);
        }
        Atoms atoms = new Atoms();
        // Terms are written in the order in which their atoms were made.
        program.variables().forEach(atoms::unknown);
        HoareRun run = new HoareRun(atoms, program, forgetting, isOpen);
        List<Query> goals = run.conditions().stream()
                .filter(it -> isGoal.test(it.kind()))
                .map(Condition::violation)
                .toList();
        List<HoareRun.Visit> visits = run.visits();
        List<Loop> loops = visits.stream()
                .map(visit -> loop(visit, program, forgetting, atoms, deadline))
                .toList();
        List<Loop> open =
                loops.stream().filter(loop -> !loop.placeholder().isTrue()).toList();
        InvariantSearch search = new InvariantSearch(clues(atoms), open, goals, deadline);
        boolean isComplete = search.settleGoals();
        List<Optional<Clause>> variants = new ArrayList<>();
        for (int i = 0; i < visits.size(); i++) {
            Command.While loop = visits.get(i).loop();
            boolean isSought = seeksVariants && program.variant(loop).isEmpty();
            variants.add(
                    isSought
                            ? search.variant(loops.get(i)).map(it -> new Clause(it, loop.span(), true))
                            : program.variant(loop));
        }
        IdentityHashMap<Loop, List<Assertion>> conjuncts = search.invariants();
        IdentityHashMap<Command.While, Clauses> clauses = new IdentityHashMap<>();
        IdentityHashMap<Command.While, Assertion> added = new IdentityHashMap<>();
        for (int i = 0; i < visits.size(); i++) {
            Command.While loop = visits.get(i).loop();
            Optional<Assertion> more =
                    conjuncts.getOrDefault(loops.get(i), List.of()).stream().reduce(Assertion::and);
            more.ifPresent(it -> added.put(loop, it));
            Optional<Clause> invariant =
                    more.map(it -> new Clause(program.invariantOrTrue(loop).and(it), loop.span(), true));
            clauses.put(loop, new Clauses(invariant.or(() -> program.invariant(loop)), variants.get(i)));
        }
        return new Proposal(program.with(clauses), added, isComplete);
    }

    private Loop loop(
            HoareRun.Visit visit, AnnotatedProgram program, Forgetting forgetting, Atoms atoms, Deadline deadline) {
        // An assertion fails where it reads an unset variable.
        List<String> variables = program.variables().stream()
                .filter(name -> visit.entry().isCertainlySet(name))
                .toList();
        return new Loop(
                visit.placeholder(),
                point(visit.entry(), variables),
                point(visit.inside(), variables),
                point(visit.end(), variables),
                variables,
                forgetting == Forgetting.EVERYWHERE
                        ? Set.copyOf(variables)
                        : AnnotatedProgram.assignedIn(visit.loop().body()),
                read(Assertions.of(visit.loop().condition()), atoms),
                sampler(deadline).of(visit.loop()));
    }

    private static Loop.Point point(SymbolicState state, List<String> variables) {
        Map<String, Polynomial> values = new HashMap<>();
        variables.forEach(name -> values.put(name, state.get(name)));
        return new Loop.Point(state.query(), values);
    }

    private static Prop read(Assertion assertion, Atoms atoms) {
        return new SymbolicEvaluator(
                        atoms, name -> SymbolicEvaluator.isSetFlag(name) ? Polynomial.ONE : atoms.unknown(name))
                .holds(assertion);
    }

    private Clues clues(Atoms atoms) {
        List<Assertion> assertions = Stream.of(
                        Stream.of(original.postcondition()),
                        original.loops().stream().map(original::invariantOrTrue),
                        original.outline().stream(),
                        Stream.of(original.precondition()))
                .flatMap(group -> group)
                .flatMap(assertion -> Assertions.conjuncts(assertion).stream())
                .filter(assertion -> !(assertion instanceof Assertion.Bool))
                .toList();
        List<Assertion> tests = new ArrayList<>();
        List<Assertion> assignments = new ArrayList<>();
        for (Command command : Trees.commands(original.body())) {
            if (command instanceof Command.Assign(Name x, Expr a, var _)) {
                assignments.add(
                        new Assertion.Binary(BinaryOperator.EQUAL, new Assertion.Var(x.text()), Assertions.of(a)));
            } else {
                Trees.ownExpressions(command).forEach(test -> tests.add(Assertions.of(test)));
            }
        }
        boolean isLinear = Stream.of(assertions, tests, assignments)
                .flatMap(List::stream)
                .flatMap(it -> read(it, atoms).comparisons())
                .allMatch(it -> !it.left().hasProducts());
        return new Clues(
                atoms,
                it -> read(it, atoms),
                assertions,
                tests,
                assignments,
                Starts.numbersIn(List.of(original)),
                isLinear);
    }
}
