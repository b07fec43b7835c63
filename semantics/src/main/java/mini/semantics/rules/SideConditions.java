package mini.semantics.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Binders;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Table;
import mini.semantics.value.Operations;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** What rules take for granted: arithmetic, looking up, updating, substitution. */
final class SideConditions {
    enum Outcome {
        HOLDS,
        FAILS,
        /** Too little is known yet. */
        WAITS;

        static Outcome of(boolean holds) {
            return holds ? HOLDS : FAILS;
        }
    }

    private final Unifier unifier;
    private final Budget budget;
    private final Schemes schemes;

    SideConditions(Unifier unifier, Budget budget, boolean inferring) {
        this.unifier = unifier;
        this.budget = budget;
        this.schemes = new Schemes(unifier, inferring);
    }

    Schemes schemes() {
        return schemes;
    }

    Outcome decide(Judgment condition) {
        Phrase subject = condition.subject();
        Phrase result = condition.result();
        return switch (condition.relation()) {
            case IS ->
                subject instanceof Node call && call.form().isFunction()
                        ? apply(call, result)
                        : calculate(subject, result);
            case DIFFERS -> {
                Judgment known = unifier.resolve(condition);
                yield known.isGround() ? Outcome.of(!known.subject().equals(known.result())) : Outcome.WAITS;
            }
            case BOUND -> lookUp(condition.context(), subject, Optional.of(result));
            case UNBOUND -> lookUp(condition.context(), subject, Optional.empty());
            default -> throw new IllegalArgumentException(condition.relation() + " is not a side condition");
        };
    }

    private Outcome apply(Node call, Phrase result) {
        return switch (call.form()) {
            case CALCULATE -> calculate(call.part(0), result);
            case LOOKUP -> lookUp(call.part(0), call.part(1), Optional.of(result));
            case EXTEND -> {
                if (unifier.head(call.part(0)) instanceof Table table
                        && unifier.head(call.part(1)) instanceof Phrase.Name(String name)) {
                    budget.spend(table.entries().size());
                    yield Outcome.of(unifier.unify(result, table.with(name, unifier.resolve(call.part(2)))));
                }
                yield Outcome.WAITS;
            }
            case SUBSTITUTE -> substitute(call.map(unifier::resolve), unifier.resolve(result));
            case GENERALISE -> schemes.generalise(call.part(0), call.part(1), result);
            case INSTANTIATE -> schemes.instantiate(call.part(0), result);
            default -> throw new IllegalArgumentException(call.form() + " is not a function");
        };
    }

    private Outcome lookUp(Phrase context, Phrase variable, Optional<Phrase> expected) {
        if (unifier.head(context) instanceof Table table
                && unifier.head(variable) instanceof Phrase.Name(String name)) {
            Phrase found = table.entries().get(name);
            return Outcome.of(
                    found == null ? expected.isEmpty() : expected.isPresent() && unifier.unify(expected.get(), found));
        }
        return Outcome.WAITS;
    }

    /** The names that a substitution invents are anyone's choice. */
    private Outcome substitute(Node call, Phrase result) {
        Map<String, Phrase> values = new HashMap<>();
        for (int i = 1; i < call.parts().size(); i += 2) {
            if (call.part(i + 1) instanceof Phrase.Name(String name)) {
                values.put(name, call.part(i));
            }
        }
        if (!call.parts().stream().allMatch(Phrase::isGround)) {
            return Outcome.WAITS;
        }
        Phrase term = new Binders().substitute(call.part(0), values);
        budget.spend(Node.sizeOf(term));
        return Outcome.of(result.isGround() ? Binders.alike(term, result) : unifier.unify(result, term));
    }

    private Outcome calculate(Phrase operation, Phrase result) {
        Phrase known = unifier.resolve(operation);
        return known.isGround()
                ? Outcome.of(value(known)
                        .filter(value -> unifier.unify(result, value))
                        .isPresent())
                : Outcome.WAITS;
    }

    /** Empty where the operation is undefined. */
    private Optional<Phrase> value(Phrase phrase) {
        if (!(phrase instanceof Node node && node.form().isOperation())) {
            return Optional.of(phrase);
        }
        Value result;
        try {
            Optional<Value> last = literal(node.parts().getLast());
            if (last.isEmpty()) {
                return Optional.empty();
            } else if (node.part(0) instanceof Phrase.Operator(BinaryOperator operator)) {
                Optional<Value> left = literal(node.part(1));
                if (left.isEmpty()) {
                    return Optional.empty();
                }
                result = Operations.binary(operator, left.get(), last.get(), Span.NONE);
            } else {
                result = Operations.unary(
                        node.is(Form.NOT) ? UnaryOperator.NOT : UnaryOperator.NEGATE, last.get(), Span.NONE);
            }
        } catch (Stuck stuck) {
            if (stuck.reason().kind() == Diagnostic.Kind.LIMIT) {
                throw stuck;
            }
            return Optional.empty();
        }
        if (result instanceof Value.Int(var number)) {
            Stuck.unlessShowable(number, Span.NONE);
            return Optional.of(new Phrase.Int(number));
        }
        return Optional.of(new Phrase.Truth(result.equals(new Value.Bool(true))));
    }

    private Optional<Value> literal(Phrase operand) {
        return value(operand).flatMap(value -> switch (value) {
            case Phrase.Int(var number) -> Optional.of(new Value.Int(number));
            case Phrase.Truth(boolean truth) -> Optional.of(new Value.Bool(truth));
            default -> Optional.empty();
        });
    }
}
