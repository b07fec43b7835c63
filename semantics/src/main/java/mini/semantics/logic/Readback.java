package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Turns a proposition back into an assertion, with each term on the side where it is positive. */
public final class Readback {
    private Readback() {}

    /** How many names and numbers the assertion would have, about. */
    public static double length(Prop prop) {
        Map<Atom, Double> lengths = new HashMap<>();
        for (Atom atom : Atom.within(List.of(prop))) {
            lengths.put(
                    atom,
                    1 + atom.parts().mapToDouble(part -> length(part, lengths)).sum());
        }
        return prop.comparisons()
                .mapToDouble(comparison -> 1 + length(comparison.left(), lengths))
                .sum();
    }

    private static double length(Polynomial polynomial, Map<Atom, Double> lengths) {
        return polynomial.atoms().stream()
                .mapToDouble(atom -> lengths.getOrDefault(atom, 1.0))
                .sum();
    }

    /** Whether it can be written without a quantifier, and is defined in every state. */
    public static boolean isPlain(Prop prop) {
        return Atom.within(List.of(prop)).stream()
                .noneMatch(atom -> atom.mayFail()
                        || atom.meaning() instanceof Atom.Choice
                        || atom.meaning() instanceof Atom.ForAll);
    }

    public static Assertion of(Prop prop) {
        return switch (prop) {
            case Prop.Comparison it
            when it.statement().isPresent() ->
                quantified(it.statement().get(), it.values().contains(BigInteger.ONE));
            case Prop.Comparison comparison -> comparison(comparison.left(), comparison.operator(), comparison.right());
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                parts.stream()
                        .map(Readback::of)
                        .reduce((a, b) ->
                                new Assertion.Binary(needsAll ? BinaryOperator.AND_THEN : BinaryOperator.OR_ELSE, a, b))
                        .orElse(Assertion.of(needsAll));
        };
    }

    private static Assertion quantified(Atom.ForAll statement, boolean holds) {
        Assertion body = of(holds ? statement.body() : statement.body().not());
        String name = statement.name().substring(0, statement.name().indexOf('#'));
        while (Assertions.variables(body).contains(name)) {
            name += "'";
        }
        return new Assertion.Quantified(
                holds, name, Assertions.substitute(body, Map.of(statement.name(), new Assertion.Var(name))), Span.NONE);
    }

    private static Assertion comparison(Polynomial difference, BinaryOperator operator, BigInteger bound) {
        Polynomial left = positivePart(difference);
        Polynomial right = positivePart(difference.negate());
        if (left.isConstant()) {
            return comparison(difference.negate(), Prop.mirror(operator), bound.negate());
        }
        // x < y + 1 reads better as x <= y, and x > -1 as x >= 0.
        for (BinaryOperator plain : BinaryOperator.values()) {
            if ((!right.isConstant() || bound.signum() < 0)
                    && plain.isComparison()
                    && IntSet.where(plain, BigInteger.ZERO).equals(IntSet.where(operator, bound))) {
                return new Assertion.Binary(plain, sum(left), sum(right));
            }
        }
        return new Assertion.Binary(operator, sum(left), sum(right.plus(Polynomial.of(bound))));
    }

    private static Polynomial positivePart(Polynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .filter(term -> term.getValue().signum() > 0)
                .map(term -> Polynomial.of(term.getKey(), term.getValue()))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    public static Assertion sum(Polynomial polynomial) {
        Assertion sum = null;
        List<Map.Entry<Monomial, BigInteger>> terms =
                new ArrayList<>(polynomial.terms().entrySet());
        terms.sort(Comparator.comparing(term -> term.getValue().signum() < 0));
        for (Map.Entry<Monomial, BigInteger> term : terms) {
            BinaryOperator sign = term.getValue().signum() < 0 ? BinaryOperator.SUBTRACT : BinaryOperator.ADD;
            sum = sum == null
                    ? product(term.getValue(), term.getKey())
                    : new Assertion.Binary(sign, sum, product(term.getValue().abs(), term.getKey()));
        }
        return sum == null ? new Assertion.Num(BigInteger.ZERO, Span.NONE) : sum;
    }

    private static Assertion product(BigInteger coefficient, Monomial monomial) {
        List<Assertion> factors =
                new ArrayList<>(monomial.factors().stream().map(Readback::atom).toList());
        if (factors.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
            factors.addFirst(new Assertion.Num(coefficient, Span.NONE));
        } else if (coefficient.signum() < 0) {
            factors.set(0, new Assertion.Unary(UnaryOperator.NEGATE, factors.getFirst(), Span.NONE));
        }
        return factors.stream()
                .reduce((a, b) -> new Assertion.Binary(BinaryOperator.MULTIPLY, a, b))
                .orElseThrow();
    }

    private static Assertion atom(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Unknown(String name) -> new Assertion.Var(name);
            case Atom.Quotient(Polynomial a, Polynomial b) ->
                new Assertion.Binary(BinaryOperator.DIVIDE, sum(a), sum(b));
            case Atom.Remainder(Polynomial a, Polynomial b) ->
                new Assertion.Binary(BinaryOperator.REMAINDER, sum(a), sum(b));
            case Atom.Folded(Polynomial value) -> sum(value);
            case Atom.Applied it ->
                new Assertion.Call(
                        it.function(),
                        it.arguments().stream().map(Readback::sum).toList(),
                        Span.NONE);
            case Atom.Choice _, Atom.ForAll _ ->
                throw new IllegalArgumentException("assertions have no conditional expression");
        };
    }
}
