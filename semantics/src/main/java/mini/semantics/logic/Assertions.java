package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Turns a proposition back into an assertion, with each term on the side where it is positive. */
public final class Assertions {
    private Assertions() {}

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

    public static Expr of(Prop prop) {
        return switch (prop) {
            case Prop.Comparison comparison -> comparison(comparison.left(), comparison.operator(), comparison.right());
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                parts.stream()
                        .map(Assertions::of)
                        .reduce((a, b) ->
                                new Expr.Binary(needsAll ? BinaryOperator.AND_THEN : BinaryOperator.OR_ELSE, a, b))
                        .orElse(new Expr.Bool(needsAll));
        };
    }

    private static Expr comparison(Polynomial difference, BinaryOperator operator, BigInteger bound) {
        Polynomial left = positivePart(difference);
        Polynomial right = positivePart(difference.negate());
        if (left.isConstant()) {
            return comparison(difference.negate(), Prop.mirror(operator), bound.negate());
        }
        // Between variables, x < y + 1 reads better as x <= y.
        for (BinaryOperator plain : BinaryOperator.values()) {
            if (!right.isConstant()
                    && plain.isComparison()
                    && IntSet.where(plain, BigInteger.ZERO).equals(IntSet.where(operator, bound))) {
                return new Expr.Binary(plain, sum(left), sum(right));
            }
        }
        return new Expr.Binary(operator, sum(left), sum(right.plus(Polynomial.of(bound))));
    }

    private static Polynomial positivePart(Polynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .filter(term -> term.getValue().signum() > 0)
                .map(term -> Polynomial.of(term.getKey(), term.getValue()))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    private static Expr sum(Polynomial polynomial) {
        Expr sum = null;
        List<Map.Entry<Monomial, BigInteger>> terms =
                new ArrayList<>(polynomial.terms().entrySet());
        terms.sort(Comparator.comparing(term -> term.getValue().signum() < 0));
        for (Map.Entry<Monomial, BigInteger> term : terms) {
            BinaryOperator sign = term.getValue().signum() < 0 ? BinaryOperator.SUBTRACT : BinaryOperator.ADD;
            sum = sum == null
                    ? product(term.getValue(), term.getKey())
                    : new Expr.Binary(sign, sum, product(term.getValue().abs(), term.getKey()));
        }
        return sum == null ? new Expr.Num(0) : sum;
    }

    private static Expr product(BigInteger coefficient, Monomial monomial) {
        List<Expr> factors = new ArrayList<>(
                monomial.factors().stream().map(Assertions::atom).toList());
        if (factors.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
            factors.addFirst(new Expr.Num(coefficient, Span.NONE));
        } else if (coefficient.signum() < 0) {
            factors.set(0, new Expr.Unary(UnaryOperator.NEGATE, factors.getFirst()));
        }
        return factors.stream()
                .reduce((a, b) -> new Expr.Binary(BinaryOperator.MULTIPLY, a, b))
                .orElseThrow();
    }

    private static Expr atom(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Unknown(String name) -> new Expr.Var(name);
            case Atom.Quotient(Polynomial a, Polynomial b) -> new Expr.Binary(BinaryOperator.DIVIDE, sum(a), sum(b));
            case Atom.Remainder(Polynomial a, Polynomial b) ->
                new Expr.Binary(BinaryOperator.REMAINDER, sum(a), sum(b));
            case Atom.Folded(Polynomial value) -> sum(value);
            case Atom.Choice _ -> throw new IllegalArgumentException("assertions have no conditional expression");
        };
    }
}
