package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.parse.Trees;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/** Reads expressions as formulas, and collects what their evaluation needs in order not to fail. */
final class SymbolicEvaluator {
    record Need(Condition.Kind kind, Span span, Prop holds) {}

    private final Atoms atoms;
    private final Function<String, Polynomial> values;
    private final List<Need> needs = new ArrayList<>();

    /** When the part being read is evaluated at all. */
    private Prop reached = Prop.of(true);

    /** {@code values} also answers for each {@link #setFlag}. */
    SymbolicEvaluator(Atoms atoms, Function<String, Polynomial> values) {
        this.atoms = atoms;
        this.values = values;
    }

    /** A hidden variable that is 1 once the named one has a value, and 0 before. No program can spell it. */
    static String setFlag(String name) {
        return "set " + name;
    }

    static List<String> withFlags(List<String> names) {
        return names.stream().flatMap(name -> Stream.of(name, setFlag(name))).toList();
    }

    static boolean isSetFlag(String name) {
        return name.startsWith(setFlag(""));
    }

    static Prop isSet(Polynomial flag) {
        return Prop.compare(flag, BinaryOperator.GREATER, Polynomial.ZERO);
    }

    List<Need> needs() {
        return needs;
    }

    /** That nothing read so far fails. */
    Prop succeeds() {
        return Prop.all(needs.stream().map(Need::holds).toList());
    }

    /** An assertion holds when it evaluates to true, so not where it fails. */
    Prop holds(Expr assertion) {
        Prop truth = condition(assertion);
        return succeeds().and(truth);
    }

    Polynomial integer(Expr expr) {
        return switch (expr) {
            case Expr.Num number -> Polynomial.of(number.value());
            case Expr.Var(String name, Span span) -> {
                Prop isSet = isSet(values.apply(setFlag(name)));
                if (!isSet.isTrue()) {
                    needs.add(new Need(Condition.Kind.VARIABLE_SET, span, reached.implies(isSet)));
                }
                yield values.apply(name);
            }
            case Expr.Unary negation -> integer(negation.operand()).negate();
            case Expr.Binary binary -> {
                Polynomial left = integer(binary.left());
                Polynomial right = integer(binary.right());
                boolean divides =
                        binary.operator() == BinaryOperator.DIVIDE || binary.operator() == BinaryOperator.REMAINDER;
                if (divides
                        && !(binary.right() instanceof Expr.Num literal
                                && literal.value().signum() != 0)) {
                    Prop nonZero = Prop.equal(right, Polynomial.ZERO).not();
                    needs.add(new Need(Condition.Kind.DIVISOR, binary.right().span(), reached.implies(nonZero)));
                }
                yield atoms.apply(binary.operator(), left, right);
            }
            case Expr.Bool _, Expr.Rand _ -> throw new IllegalArgumentException("not an integer expression of SIMP");
        };
    }

    Prop condition(Expr expr) {
        return switch (expr) {
            case Expr.Bool bool -> Prop.of(bool.value());
            case Expr.Unary not -> condition(not.operand()).not();
            case Expr.Binary binary when Trees.isCondition(binary.left()) -> connective(binary);
            case Expr.Binary binary -> Prop.compare(integer(binary.left()), binary.operator(), integer(binary.right()));
            case Expr.Num _, Expr.Var _, Expr.Rand _ -> throw new IllegalArgumentException("not a condition of SIMP");
        };
    }

    private Prop connective(Expr.Binary binary) {
        Prop left = condition(binary.left());
        Prop outer = reached;
        if (binary.operator().isShortCircuit()) {
            reached = outer.and(binary.operator() == BinaryOperator.OR_ELSE ? left.not() : left);
        }
        Prop right = condition(binary.right());
        reached = outer;
        return switch (binary.operator()) {
            case AND, AND_THEN -> left.and(right);
            case OR, OR_ELSE -> left.or(right);
            case IMPLIES -> left.implies(right);
            case EQUAL -> left.iff(right);
            default -> left.iff(right).not();
        };
    }
}
