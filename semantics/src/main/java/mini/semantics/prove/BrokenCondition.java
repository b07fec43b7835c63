package mini.semantics.prove;

import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Deadline;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** Finds the first condition that a refuting run breaks. That one is false, whatever a solver makes of it. */
final class BrokenCondition extends ObservedRun {
    private static final long MAX_TURNS = 200_000;

    private final AnnotatedProgram program;
    private final List<Condition> conditions;
    private final Deadline deadline;
    private Optional<Verification.Result> first = Optional.empty();
    private boolean isCertain = true;
    private State lastHead;

    private BrokenCondition(AnnotatedProgram program, List<Condition> conditions, State start, Deadline deadline) {
        this.program = program;
        this.conditions = conditions;
        this.lastHead = start;
        this.deadline = deadline;
    }

    static Optional<Verification.Result> in(
            Verification.Counterexample example,
            AnnotatedProgram program,
            List<Condition> conditions,
            Deadline deadline) {
        BrokenCondition search = new BrokenCondition(program, conditions, example.start(), deadline);
        try {
            if (search.run(program.body(), example.start(), MAX_TURNS)) {
                search.atEnd(example.ending());
            }
        } catch (Deadline.Passed _) {
            // What it found so far stands.
        }
        return search.first;
    }

    private void atEnd(ConcreteRun.Ending ending) {
        List<Condition> candidates = conditions.stream()
                .filter(it -> switch (ending) {
                    case ConcreteRun.Failed(Diagnostic error)
                    when error.kind() == Diagnostic.Kind.DIVISION_BY_ZERO ->
                        it.kind() == Condition.Kind.DIVISOR && isInside(it.span(), error.span());
                    case ConcreteRun.Failed(Diagnostic error) ->
                        it.kind() == Condition.Kind.VARIABLE_SET && it.span().equals(error.span());
                    default -> it.kind() == Condition.Kind.EXIT || it.kind() == Condition.Kind.POSTCONDITION;
                })
                .toList();
        // Of the divisors inside a division, its own is read last.
        candidates.reversed().forEach(condition -> broken(condition, lastHead));
    }

    private static boolean isInside(Span divisor, Span division) {
        return division.start() <= divisor.start() && divisor.end() <= division.end();
    }

    private void broken(Condition condition, State state) {
        if (first.isEmpty() && isCertain) {
            first = Optional.of(new Verification.Result(condition, Verification.Status.FAILED, Optional.of(state)));
        }
    }

    private void check(Assertion assertion, Condition.Kind kind, Span place, State state, State toShow) {
        deadline.check();
        if (first.isEmpty() && isCertain && !AssertionEvaluator.certainlyHolds(assertion, state)) {
            if (AssertionEvaluator.objection(assertion, state).isPresent()) {
                conditions.stream()
                        .filter(it -> it.kind() == kind && it.span().equals(place))
                        .forEach(it -> broken(it, toShow));
            }
            isCertain = false;
        }
    }

    @Override
    void atHead(Command.While loop, Optional<State> previous, State state, long turn) {
        Condition.Kind kind = previous.isEmpty() ? Condition.Kind.ENTRY : Condition.Kind.PRESERVED;
        program.invariant(loop).ifPresent(it -> check(it.assertion(), kind, it.place(), state, previous.orElse(state)));
        lastHead = state;
    }

    @Override
    void before(Command command, State state) {
        program.before(command).forEach(it -> check(it, Condition.Kind.STEP, it.span(), state, state));
    }

    @Override
    void after(Command command, State state) {
        program.after(command).forEach(it -> check(it, Condition.Kind.STEP, it.span(), state, state));
    }
}
