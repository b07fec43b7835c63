package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import mini.syntax.assertion.MathFunction;
import mini.syntax.tree.BinaryOperator;

/**
 * Writes a query as a script in SMT-LIB 2 that stands alone, since cvc5 takes {@code push} only with an option. Hints
 * are left out. Solvers do no induction, so the laws of gcd, powers and factorials come along, marked as such.
 */
public final class SmtLib {
    public static final String HEADING = "; Each condition holds if its (check-sat) answers unsat.\n";

    /** SMT-LIB's own {@code div} and {@code mod} never give a negative remainder. */
    private static final String DIVISION = """
            (define-fun quot ((a Int) (b Int)) Int (ite (= b 0) 0 (ite (>= a 0) (div a b) (- (div (- a) b)))))
            (define-fun remainder ((a Int) (b Int)) Int (ite (= b 0) 0 (- a (* b (quot a b)))))
            """;

    /** The atoms that depend on a quantifier's variable, and so have no constant of their own. */
    private final Set<Atom> local = new HashSet<>();

    private SmtLib() {}

    public static String of(String title, Query query) {
        return "; " + title.replace('\n', ' ').replace('\r', ' ') + "\n(set-logic ALL)\n" + new SmtLib().script(query)
                + "(check-sat)\n(reset)\n";
    }

    private String script(Query query) {
        SortedSet<Atom> atoms = Atom.within(query.claims());
        StringBuilder out = new StringBuilder();
        SortedSet<MathFunction> functions = new TreeSet<>();
        boolean divides = false;
        for (Atom atom : atoms) {
            divides |= atom.meaning() instanceof Atom.Quotient || atom.meaning() instanceof Atom.Remainder;
            if (atom.meaning() instanceof Atom.Applied it) {
                functions.add(it.function());
            }
            if (atom.isBound()
                    || atom.meaning() instanceof Atom.ForAll
                    || atom.parts().flatMap(part -> part.atoms().stream()).anyMatch(local::contains)) {
                local.add(atom);
            }
        }
        out.append(divides ? DIVISION : "");
        functions.forEach(function -> out.append(definition(function)));
        List<Atom> global = atoms.stream().filter(atom -> !local.contains(atom)).toList();
        for (Atom atom : global) {
            out.append("(declare-const " + name(atom) + " Int)\n");
            if (!(atom.meaning() instanceof Atom.Unknown)) {
                out.append("(assert (= " + name(atom) + " " + value(atom) + "))\n");
            }
        }
        FunctionLaws.about(global).forEach(law -> out.append("(assert " + formula(law) + ") ; a law\n"));
        query.claims().forEach(claim -> out.append("(assert " + formula(claim) + ")\n"));
        return out.toString();
    }

    private static String definition(MathFunction function) {
        return switch (function) {
            case ABS -> "";
            case MIN -> "(define-fun least ((a Int) (b Int)) Int (ite (< a b) a b))\n";
            case MAX -> "(define-fun greatest ((a Int) (b Int)) Int (ite (< a b) b a))\n";
            case GCD -> "(define-fun-rec euclid ((a Int) (b Int)) Int (ite (= b 0) (abs a) (euclid b (mod a b))))\n";
            case POWER ->
                "(define-fun-rec power ((a Int) (n Int)) Int (ite (< n 0) 0 (ite (= n 0) 1 (* a (power a (- n 1))))))\n";
            case FACTORIAL ->
                "(define-fun-rec factorial ((n Int)) Int (ite (< n 0) 0 (ite (= n 0) 1 (* n (factorial (- n 1))))))\n";
        };
    }

    /** The number keeps a variable such as {@code abs} apart from the solver's own names. */
    private static String name(Atom atom) {
        String stem = atom.meaning() instanceof Atom.Unknown(String name) ? name.replaceAll("[@#].*", "") : "t";
        return stem.replaceAll("[^A-Za-z0-9]", "_") + "." + atom.number();
    }

    private String value(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Unknown _ -> name(atom);
            case Atom.Quotient(Polynomial a, Polynomial b) -> "(quot " + term(a) + " " + term(b) + ")";
            case Atom.Remainder(Polynomial a, Polynomial b) -> "(remainder " + term(a) + " " + term(b) + ")";
            case Atom.Choice(Prop condition, Polynomial value) ->
                "(ite " + formula(condition) + " " + term(value) + " 0)";
            case Atom.Folded(Polynomial value) -> term(value);
            case Atom.ForAll it -> "(ite " + formula(it) + " 1 0)";
            case Atom.Applied it -> {
                String name = switch (it.function()) {
                    case MIN -> "least";
                    case MAX -> "greatest";
                    case GCD -> "euclid";
                    case ABS, POWER, FACTORIAL -> it.function().id();
                };
                yield "(" + name + " "
                        + String.join(
                                " ", it.arguments().stream().map(this::term).toList()) + ")";
            }
        };
    }

    private String formula(Atom.ForAll statement) {
        return "(forall ((" + name(statement.variable()) + " Int)) " + formula(statement.body()) + ")";
    }

    private String formula(Prop prop) {
        return switch (prop) {
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                apply(needsAll ? "and" : "or", parts.stream().map(this::formula).toList(), String.valueOf(needsAll));
            case Prop.Comparison it
            when it.statement().isPresent() -> {
                String statement = formula(it.statement().get());
                yield it.values().contains(BigInteger.ONE) ? statement : "(not " + statement + ")";
            }
            case Prop.Comparison(Polynomial left, BinaryOperator operator, BigInteger right) ->
                "(" + (operator == BinaryOperator.NOT_EQUAL ? "distinct" : operator.symbol()) + " " + term(left) + " "
                        + number(right) + ")";
        };
    }

    private String term(Polynomial polynomial) {
        List<String> summands = new ArrayList<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            Stream<String> scale = coefficient.equals(BigInteger.ONE) ? Stream.empty() : Stream.of(number(coefficient));
            Stream<String> factors =
                    monomial.factors().stream().map(atom -> local.contains(atom) ? value(atom) : name(atom));
            summands.add(apply("*", Stream.concat(scale, factors).toList(), "1"));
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
