package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.syntax.tree.BinaryOperator;

/** Writes queries as an SMT-LIB 2 script. Hints are left out, so another solver has to trust nothing. */
public final class SmtLib {
    /** SMT-LIB's own {@code div} and {@code mod} never give a negative remainder. */
    public static final String PRELUDE = """
            ; Each condition holds if its (check-sat) answers unsat.
            (set-logic ALL)
            (define-fun quot ((a Int) (b Int)) Int (ite (>= a 0) (div a b) (- (div (- a) b))))
            (define-fun remainder ((a Int) (b Int)) Int (- a (* b (quot a b))))
            """;

    private SmtLib() {}

    public static String of(String title, Query query) {
        StringBuilder out = new StringBuilder("; " + title.replaceAll("\\R", " ") + "\n(push 1)\n");
        for (Atom atom : Atom.within(query.claims())) {
            out.append("(declare-const " + name(atom) + " Int)\n");
            definition(atom).ifPresent(value -> out.append("(assert (= " + name(atom) + " " + value + "))\n"));
        }
        query.claims().forEach(claim -> out.append("(assert " + formula(claim) + ")\n"));
        return out.append("(check-sat)\n(pop 1)\n").toString();
    }

    /** The number keeps a variable such as {@code abs} apart from the solver's own names. */
    private static String name(Atom atom) {
        String stem = atom.meaning() instanceof Atom.Unknown(String name) ? name.replaceAll("@.*", "") : "t";
        return stem.replaceAll("[^A-Za-z0-9]", "_") + "." + atom.number();
    }

    private static Optional<String> definition(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Unknown _ -> Optional.empty();
            case Atom.Quotient(Polynomial a, Polynomial b) -> Optional.of("(quot " + term(a) + " " + term(b) + ")");
            case Atom.Remainder(Polynomial a, Polynomial b) ->
                Optional.of("(remainder " + term(a) + " " + term(b) + ")");
            case Atom.Choice(Prop condition, Polynomial value) ->
                Optional.of("(ite " + formula(condition) + " " + term(value) + " 0)");
            case Atom.Folded(Polynomial value) -> Optional.of(term(value));
        };
    }

    private static String formula(Prop prop) {
        return switch (prop) {
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                apply(
                        needsAll ? "and" : "or",
                        parts.stream().map(SmtLib::formula).toList(),
                        String.valueOf(needsAll));
            case Prop.Comparison(Polynomial left, BinaryOperator operator, BigInteger right) ->
                "(" + (operator == BinaryOperator.NOT_EQUAL ? "distinct" : operator.symbol()) + " " + term(left) + " "
                        + number(right) + ")";
        };
    }

    private static String term(Polynomial polynomial) {
        List<String> summands = new ArrayList<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            Stream<String> scale = coefficient.equals(BigInteger.ONE) ? Stream.empty() : Stream.of(number(coefficient));
            summands.add(apply(
                    "*",
                    Stream.concat(scale, monomial.factors().stream().map(SmtLib::name))
                            .toList(),
                    "1"));
        });
        return apply("+", summands, "0");
    }

    private static String apply(String function, List<String> operands, String unit) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? unit : operands.getFirst();
        }
        return "(" + function + " " + String.join(" ", operands) + ")";
    }

    private static String number(BigInteger value) {
        return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
    }
}
