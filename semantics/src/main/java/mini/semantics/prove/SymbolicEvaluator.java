package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;

/** Reads expressions as formulas, and collects what their evaluation needs in order not to fail. */
final class SymbolicEvaluator {
    record Need(Condition.Kind kind, Span span, Prop holds) {}

    private final Atoms atoms;
    private final Function<String, Polynomial> values;
    private final List<Need> needs = new ArrayList<>();

    /** When the part being read is evaluated at all. */
    private Prop reached = Prop.of(true);

    private int depth;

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
    Prop holds(Assertion assertion) {
        Prop truth = condition(assertion);
        return succeeds().and(truth);
    }

    Polynomial integer(Assertion term) {
        return switch (term) {
            case Assertion.Num number -> Polynomial.of(number.value());
            case Assertion.Var(String name, Span span) -> {
                Prop isSet = isSet(values.apply(setFlag(name)));
                if (!isSet.isTrue()) {
                    needs.add(new Need(Condition.Kind.VARIABLE_SET, span, reached.implies(isSet)));
                }
                yield values.apply(name);
            }
            case Assertion.Unary negation -> integer(negation.operand()).negate();
            case Assertion.Binary binary -> arithmetic(binary);
            case Assertion.Call call -> {
                List<Polynomial> arguments =
                        call.arguments().stream().map(this::integer).toList();
                if (call.function().isOperator()) {
                    // Only assertions have these, and what an assertion needs is never listed by its kind.
                    needs.add(new Need(
                            Condition.Kind.DIVISOR,
                            call.span(),
                            reached.implies(Prop.atLeast(arguments.getLast(), Polynomial.ZERO))));
                }
                yield atoms.apply(call.function(), arguments);
            }
            default -> throw new IllegalArgumentException("not a term");
        };
    }

    private Polynomial arithmetic(Assertion.Binary binary) {
        Polynomial left = integer(binary.left());
        Polynomial right = integer(binary.right());
        boolean divides = binary.operator() == BinaryOperator.DIVIDE || binary.operator() == BinaryOperator.REMAINDER;
        if (divides
                && !(binary.right() instanceof Assertion.Num literal
                        && literal.value().signum() != 0)) {
            Prop nonZero = Prop.equal(right, Polynomial.ZERO).not();
            needs.add(new Need(Condition.Kind.DIVISOR, binary.right().span(), reached.implies(nonZero)));
        }
        return atoms.apply(binary.operator(), left, right);
    }

    Prop condition(Assertion formula) {
        return switch (formula) {
            case Assertion.Bool bool -> Prop.of(bool.value());
            case Assertion.Unary not -> condition(not.operand()).not();
            case Assertion.Binary binary when binary.left().isFormula() -> connective(binary);
            case Assertion.Binary binary ->
                Prop.compare(integer(binary.left()), binary.operator(), integer(binary.right()));
            case Assertion.Chain chain ->
                condition(Assertions.conjuncts(chain).stream()
                        .reduce(Assertion::and)
                        .orElseThrow());
            case Assertion.Iff iff -> condition(iff.left()).iff(condition(iff.right()));
            case Assertion.Quantified quantified -> quantified(quantified);
            case Assertion.Num _, Assertion.Var _, Assertion.Call _ ->
                throw new IllegalArgumentException("not a formula");
        };
    }

    /** A quantifier never fails: a value for which its body fails is one for which the body does not hold. */
    private Prop quantified(Assertion.Quantified quantified) {
        String name = quantified.variable();
        String bound = Atoms.bound(name, depth);
        SymbolicEvaluator inner = new SymbolicEvaluator(
                atoms,
                other -> other.equals(name)
                        ? atoms.unknown(bound)
                        : other.equals(setFlag(name)) ? Polynomial.ONE : values.apply(other));
        inner.depth = depth + 1;
        Prop body = inner.holds(quantified.body());
        return quantified.isUniversal()
                ? atoms.forAll(bound, body)
                : atoms.forAll(bound, body.not()).not();
    }

    private Prop connective(Assertion.Binary binary) {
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
