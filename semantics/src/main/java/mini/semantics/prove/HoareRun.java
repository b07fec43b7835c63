package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.prove.AnnotatedProgram.Clause;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** Collects the conditions of a Hoare-logic proof. A missing invariant is {@code true}. */
final class HoareRun extends SymbolicRun {
    /** What a loop and an assertion make the proof forget. */
    enum Forgetting {
        /** A loop forgets the variables that it assigns, and an assertion nothing. A variant's old value needs this. */
        ASSIGNED,
        /** As well, an assertion of an outline is all that the next step knows. */
        AT_ASSERTIONS,
        /** As well, an invariant is all that is known at the head of its loop, as in the textbook rule. */
        EVERYWHERE
    }

    /** A loop's states. The placeholder was assumed at its head if the loop is open to inference. */
    record Visit(Command.While loop, Prop placeholder, SymbolicState entry, SymbolicState inside, SymbolicState end) {}

    private final AnnotatedProgram program;
    private final Forgetting forgetting;
    private final Predicate<Command.While> isOpen;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private Condition.Origin origin;

    HoareRun(Atoms atoms, AnnotatedProgram program, Forgetting forgetting, Predicate<Command.While> isOpen) {
        super(atoms, new SymbolicState(atoms, program));
        this.program = program;
        this.forgetting = forgetting;
        this.isOpen = isOpen;
        this.origin = new Condition.Origin(Optional.empty(), false, new SymbolicState(store));
        execute(program.body());
        finish(program);
        Prop holds = store.reading().holds(program.postcondition());
        origin.loop()
                .ifPresentOrElse(
                        loop -> demand(
                                Condition.Kind.EXIT,
                                program.invariant(loop).map(Clause::place).orElse(loop.span()),
                                holds),
                        () -> demand(Condition.Kind.POSTCONDITION, program.placeOfPostcondition(), holds));
    }

    /** All that a proof of total correctness needs, in the order of the text. An outline's variants come last. */
    static List<Condition> conditionsOf(AnnotatedProgram program, Atoms atoms) {
        List<Condition> all = new HoareRun(atoms, program, Forgetting.AT_ASSERTIONS, _ -> false).conditions;
        if (!program.outline().isEmpty()) {
            all.removeIf(condition -> condition.kind().isAboutTermination());
            new HoareRun(atoms, program, Forgetting.ASSIGNED, _ -> false)
                    .conditions.stream()
                            .filter(condition -> condition.kind().isAboutTermination())
                            .forEach(all::add);
        }
        return all;
    }

    List<Condition> conditions() {
        return conditions;
    }

    List<Visit> visits() {
        return visits;
    }

    private void demand(Condition.Kind kind, Span span, Prop holds) {
        boolean showsHere = kind == Condition.Kind.ENTRY || kind == Condition.Kind.STEP || origin.isAssertion();
        conditions.add(
                new Condition(kind, span, store.query().and(holds.not()), showsHere ? origin.showing(store) : origin));
    }

    @Override
    void require(SymbolicEvaluator.Need need) {
        demand(need.kind(), need.span(), need.holds());
        // The run stops where it fails, so one fault is reported once.
        store.assume(need.holds());
    }

    @Override
    void execute(Command command) {
        program.before(command).forEach(this::pass);
        super.execute(command);
        program.after(command).forEach(this::pass);
    }

    @Override
    void choose(Command.If choice) {
        Prop condition = test(choice.condition());
        Condition.Origin fork = origin;
        List<Condition.Origin> ends = new ArrayList<>();
        branch(condition, () -> execute(choice.thenBranch()), () -> {
            ends.add(origin);
            origin = fork;
            execute(choice.elseBranch());
        });
        origin = origin.equals(fork) ? ends.getFirst() : origin;
    }

    private void pass(Assertion assertion) {
        demand(Condition.Kind.STEP, assertion.span(), store.reading().holds(assertion));
        if (forgetting != Forgetting.ASSIGNED) {
            store = store.withoutKnowledge();
            origin = new Condition.Origin(Optional.empty(), true, store);
        }
        store.assume(store.reading().holds(assertion));
    }

    @Override
    void loop(Command.While loop) {
        Optional<Clause> invariant = program.invariant(loop);
        SymbolicState entry = new SymbolicState(store);
        invariant.ifPresent(
                it -> demand(Condition.Kind.ENTRY, it.place(), store.reading().holds(it.assertion())));
        if (forgetting == Forgetting.EVERYWHERE) {
            store = store.withoutKnowledge();
        }
        AnnotatedProgram.assignedIn(loop.body()).forEach(this::forget);
        store.assume(store.reading().holds(program.invariantOrTrue(loop)));
        Prop placeholder = isOpen.test(loop) ? Prop.atLeast(atoms.fresh("invariant"), Polynomial.ONE) : Prop.of(true);
        store.assume(placeholder);
        Condition.Origin head = new Condition.Origin(Optional.of(loop), false, new SymbolicState(store));
        origin = head;
        Prop continues = test(loop.condition());
        SymbolicState after = store;
        store = after.assuming(continues);
        SymbolicState inside = new SymbolicState(store);
        turn(loop, head);
        visits.add(new Visit(loop, placeholder, entry, inside, store));
        store = after;
        store.assume(continues.not());
        origin = head;
    }

    private void forget(String name) {
        store.put(name, atoms.fresh(name));
        Polynomial wasSet = store.get(SymbolicEvaluator.setFlag(name));
        if (!wasSet.equals(Polynomial.ONE)) {
            Polynomial isSet = atoms.fresh(SymbolicEvaluator.setFlag(name));
            store.put(SymbolicEvaluator.setFlag(name), isSet);
            store.assume(Prop.atLeast(isSet, wasSet));
        }
    }

    private void turn(Command.While loop, Condition.Origin head) {
        Optional<Clause> variant = program.variant(loop);
        Optional<Polynomial> before = variant.map(
                it -> measure(Condition.Kind.VARIANT_BOUNDED, it, BinaryOperator.GREATER_EQUAL, Polynomial.ZERO));
        execute(loop.body());
        origin = origin.loop().equals(head.loop()) ? head : origin;
        program.invariant(loop)
                .ifPresent(it -> demand(
                        Condition.Kind.PRESERVED, it.place(), store.reading().holds(it.assertion())));
        before.ifPresent(
                old -> measure(Condition.Kind.VARIANT_DECREASES, variant.orElseThrow(), BinaryOperator.LESS, old));
    }

    private Polynomial measure(Condition.Kind kind, Clause variant, BinaryOperator comparison, Polynomial bound) {
        SymbolicEvaluator reading = store.reading();
        Polynomial value = reading.integer(variant.assertion());
        demand(kind, variant.place(), reading.succeeds().and(Prop.compare(value, comparison, bound)));
        return value;
    }
}
