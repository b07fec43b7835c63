package mini.semantics.prove;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Functions;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.value.Operations;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.MathFunction;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;

/** Evaluates an assertion in a state. Huge numbers and unbounded quantifiers can leave it neither true nor false. */
public final class AssertionEvaluator {
    private final State state;

    private AssertionEvaluator(State state) {
        this.state = state;
    }

    public static boolean certainlyHolds(Assertion assertion, State state) {
        try {
            return new AssertionEvaluator(state).truth(assertion);
        } catch (Stuck | Model.Undetermined _) {
            return false;
        }
    }

    /** The reason why the assertion does not hold, if it certainly does not. */
    public static Optional<String> objection(Assertion assertion, State state) {
        try {
            return new AssertionEvaluator(state).truth(assertion) ? Optional.empty() : Optional.of("is false");
        } catch (Stuck stuck) {
            return Optional.of("fails: " + stuck.reason().message());
        } catch (Model.Undetermined _) {
            return Optional.empty();
        }
    }

    private boolean truth(Assertion assertion) {
        return switch (assertion) {
            case Assertion.Bool it -> it.value();
            case Assertion.Unary not -> !truth(not.operand());
            case Assertion.Iff it -> truth(it.left()) == truth(it.right());
            case Assertion.Binary it when it.left().isFormula() -> connective(it.operator(), it.left(), it.right());
            case Assertion.Binary it -> compares(it.children(), List.of(it.operator()));
            case Assertion.Chain it -> compares(it.terms(), it.comparisons());
            case Assertion.Quantified it -> {
                Atoms atoms = new Atoms();
                yield Model.of(atoms, Map.of()).holds(new SymbolicEvaluator(atoms, this::constant).holds(it));
            }
            case Assertion.Num _, Assertion.Var _, Assertion.Call _ ->
                throw new IllegalArgumentException("not a formula");
        };
    }

    private Polynomial constant(String name) {
        if (SymbolicEvaluator.isSetFlag(name)) {
            boolean isSet =
                    state.names().stream().map(SymbolicEvaluator::setFlag).anyMatch(name::equals);
            return isSet ? Polynomial.ONE : Polynomial.ZERO;
        }
        return Polynomial.of(state.get(name).orElse(BigInteger.ZERO));
    }

    private boolean connective(BinaryOperator operator, Assertion left, Assertion right) {
        boolean first = truth(left);
        return switch (operator) {
            case AND_THEN -> first && truth(right);
            case OR_ELSE -> first || truth(right);
            case IMPLIES -> !first || truth(right);
            case AND -> truth(right) && first;
            case OR -> truth(right) || first;
            default -> Operations.holds(operator, Boolean.compare(first, truth(right)));
        };
    }

    private boolean compares(List<Assertion> terms, List<BinaryOperator> comparisons) {
        BigInteger left = value(terms.getFirst());
        for (int i = 0; i < comparisons.size(); i++) {
            BigInteger right = value(terms.get(i + 1));
            if (!Operations.holds(comparisons.get(i), left.compareTo(right))) {
                return false;
            }
            left = right;
        }
        return true;
    }

    private BigInteger value(Assertion term) {
        return switch (term) {
            case Assertion.Num it -> it.value();
            case Assertion.Var(String name, Span span) ->
                state.get(name).orElseThrow(() -> new Stuck(Faults.unsetVariable(name, span, state.names())));
            case Assertion.Unary negation -> value(negation.operand()).negate();
            case Assertion.Binary it
            when it.operator() == BinaryOperator.MULTIPLY -> Functions.product(value(it.left()), value(it.right()));
            case Assertion.Binary it ->
                Operations.arithmetic(it.operator(), value(it.left()), value(it.right()), it.span());
            case Assertion.Call it -> {
                List<BigInteger> arguments =
                        it.arguments().stream().map(this::value).toList();
                if (!Functions.isDefined(it.function(), arguments)) {
                    String what =
                            it.function() == MathFunction.POWER ? "a power with the exponent " : "the factorial of ";
                    throw new Stuck(new Diagnostic(
                            Diagnostic.Kind.DIVISION_BY_ZERO,
                            it.span(),
                            what + Wording.integer(arguments.getLast()) + " is undefined"));
                }
                yield Functions.apply(it.function(), arguments);
            }
            default -> throw new IllegalArgumentException("not a term");
        };
    }
}
