package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/**
 * Collects the conditions of a Hoare-logic proof. A loop forgets the variables that it assigns, keeps what is known
 * about the others, and goes on from its invariant. A missing invariant is {@code true}.
 */
final class HoareRun extends SymbolicRun {
    private final List<Condition> conditions = new ArrayList<>();
    private Condition.Origin origin;

    HoareRun(Atoms atoms, AnnotatedProgram subject, SymbolicState start) {
        super(atoms, start);
        this.origin = new Condition.Origin(Optional.empty(), new SymbolicState(store));
        execute(subject.body());
        finish(subject);
    }

    List<Condition> conditions() {
        return conditions;
    }

    void requirePostcondition(Expr postcondition, Span place) {
        Prop holds = store.reading().holds(postcondition);
        origin.loop()
                .ifPresentOrElse(
                        loop -> demand(Condition.Kind.EXIT, placeOfInvariant(loop), holds),
                        () -> demand(Condition.Kind.POSTCONDITION, place, holds));
    }

    private static Span placeOfInvariant(Command.While loop) {
        return loop.invariant().map(Expr::span).orElse(loop.span());
    }

    private void demand(Condition.Kind kind, Span span, Prop holds) {
        conditions.add(new Condition(kind, span, store.query().and(holds.not()), origin));
    }

    @Override
    void require(SymbolicEvaluator.Need need) {
        demand(need.kind(), need.span(), need.holds());
        // The run stops where it fails, so one fault is reported once.
        store.assume(need.holds());
    }

    @Override
    void loop(Command.While loop) {
        Expr invariant = loop.invariant().orElse(new Expr.Bool(true));
        if (loop.invariant().isPresent()) {
            origin = new Condition.Origin(origin.loop(), new SymbolicState(store));
            demand(Condition.Kind.ENTRY, invariant.span(), store.reading().holds(invariant));
        }
        AnnotatedProgram.assignedIn(loop.body()).forEach(this::forget);
        store.assume(store.reading().holds(invariant));
        Condition.Origin head = new Condition.Origin(Optional.of(loop), new SymbolicState(store));
        origin = head;
        Prop continues = test(loop.condition());
        SymbolicState after = store;
        store = after.assuming(continues);
        turn(loop, head);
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
            store.assume(Prop.compare(isSet, BinaryOperator.GREATER_EQUAL, wasSet));
        }
    }

    private void turn(Command.While loop, Condition.Origin head) {
        Optional<Polynomial> before = loop.variant()
                .map(variant -> measure(
                        Condition.Kind.VARIANT_BOUNDED, variant, BinaryOperator.GREATER_EQUAL, Polynomial.ZERO));
        execute(loop.body());
        origin = origin.loop().equals(head.loop()) ? head : origin;
        loop.invariant()
                .ifPresent(invariant -> demand(
                        Condition.Kind.PRESERVED,
                        invariant.span(),
                        store.reading().holds(invariant)));
        before.ifPresent(old ->
                measure(Condition.Kind.VARIANT_DECREASES, loop.variant().orElseThrow(), BinaryOperator.LESS, old));
    }

    private Polynomial measure(Condition.Kind kind, Expr variant, BinaryOperator comparison, Polynomial bound) {
        SymbolicEvaluator reading = store.reading();
        Polynomial value = reading.integer(variant);
        demand(kind, variant.span(), reading.succeeds().and(Prop.compare(value, comparison, bound)));
        return value;
    }
}
