package mini.semantics.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import mini.semantics.value.Operations;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;

/** Values for the unknowns, and so for every formula. An unknown without one is zero. */
public final class Model {
    private final Map<Atom, BigInteger> values;

    Model(Map<Atom, BigInteger> values) {
        this.values = new HashMap<>(values);
    }

    public BigInteger valueOf(Polynomial polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
            sum = sum.add(term.getKey().factors().stream().map(this::valueOf).reduce(term.getValue(), Model::product));
        }
        return sum;
    }

    private static BigInteger product(BigInteger a, BigInteger b) {
        return Operations.arithmetic(BinaryOperator.MULTIPLY, a, b, Span.NONE);
    }

    private BigInteger valueOf(Atom atom) {
        BigInteger value = values.get(atom);
        if (value == null) {
            value = switch (atom.meaning()) {
                case Atom.Unknown _ -> BigInteger.ZERO;
                case Atom.Quotient(Polynomial dividend, Polynomial divisor) ->
                    valueOf(divisor).signum() == 0
                            ? BigInteger.ZERO
                            : valueOf(dividend).divide(valueOf(divisor));
                case Atom.Remainder(Polynomial dividend, Polynomial divisor) ->
                    valueOf(divisor).signum() == 0
                            ? BigInteger.ZERO
                            : valueOf(dividend).remainder(valueOf(divisor));
                case Atom.Choice(Prop condition, Polynomial chosen) ->
                    holds(condition) ? valueOf(chosen) : BigInteger.ZERO;
                case Atom.Folded(Polynomial folded) -> valueOf(folded);
            };
            values.put(atom, value);
        }
        return value;
    }

    private boolean holds(Prop prop) {
        return switch (prop) {
            case Prop.Comparison it ->
                Operations.holds(it.operator(), valueOf(it.left()).compareTo(it.right()));
            case Prop.Junction it ->
                it.needsAll()
                        ? it.parts().stream().allMatch(this::holds)
                        : it.parts().stream().anyMatch(this::holds);
        };
    }
}
