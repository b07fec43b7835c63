package mini.semantics.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.syntax.assertion.MathFunction;
import mini.syntax.tree.BinaryOperator;

/** The arithmetic that needs atoms. All formulas that are to meet come from one instance. */
public final class Atoms {
    private static final int MAX_TERMS = 200;
    private static final int MAX_DEGREE = 8;
    private static final int MAX_COEFFICIENT_BITS = 1 << 14;

    private final Map<Atom.Meaning, Atom> made = new HashMap<>();

    Atom atom(Atom.Meaning meaning) {
        return made.computeIfAbsent(meaning, _ -> new Atom(this, made.size(), meaning));
    }

    public Polynomial unknown(String name) {
        return Polynomial.of(atom(new Atom.Unknown(name)));
    }

    /** An unknown that nothing mentions yet. No variable's name has an {@code @}. */
    public Polynomial fresh(String name) {
        return unknown(name + "@" + made.size());
    }

    public Polynomial apply(BinaryOperator operator, Polynomial left, Polynomial right) {
        return switch (operator) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> product(left, right);
            case DIVIDE, REMAINDER -> division(operator == BinaryOperator.DIVIDE, left, right);
            default -> throw new IllegalArgumentException(operator.name());
        };
    }

    public Polynomial apply(MathFunction function, List<Polynomial> arguments) {
        Polynomial last = arguments.getLast();
        if (arguments.stream().allMatch(Polynomial::isConstant)) {
            Optional<BigInteger> value = Functions.ifSmall(
                    function, arguments.stream().map(Polynomial::constantTerm).toList(), MAX_COEFFICIENT_BITS);
            if (value.isPresent()) {
                return Polynomial.of(value.get());
            }
        } else if (function == MathFunction.POWER
                && last.isConstant()
                && last.constantTerm().compareTo(BigInteger.valueOf(MAX_DEGREE)) <= 0) {
            Polynomial power = last.constantTerm().signum() < 0 ? Polynomial.ZERO : Polynomial.ONE;
            for (BigInteger left = last.constantTerm(); left.signum() > 0; left = left.subtract(BigInteger.ONE)) {
                power = product(power, arguments.getFirst());
            }
            return power;
        }
        return Polynomial.of(atom(new Atom.Applied(function, arguments)));
    }

    /** The name of the unknown for a quantifier's variable, inside {@code depth} other quantifiers. */
    public static String bound(String name, int depth) {
        return name + "#" + depth;
    }

    public Prop forAll(String bound, Prop body) {
        Atom variable = atom(new Atom.Unknown(bound));
        return Atom.within(List.of(body)).contains(variable)
                ? Prop.atLeast(Polynomial.of(atom(new Atom.ForAll(variable, body))), Polynomial.ONE)
                : body;
    }

    private Polynomial product(Polynomial left, Polynomial right) {
        boolean isTooLarge = (long) left.terms().size() * right.terms().size() > MAX_TERMS
                || left.degree() + right.degree() > MAX_DEGREE;
        return foldedIf(isTooLarge, left).times(foldedIf(isTooLarge, right));
    }

    private Polynomial foldedIf(boolean isTooLarge, Polynomial value) {
        boolean isHuge = value.terms().values().stream().anyMatch(number -> number.bitLength() > MAX_COEFFICIENT_BITS);
        return isHuge || (isTooLarge && !value.isConstant()) ? Polynomial.of(atom(new Atom.Folded(value))) : value;
    }

    private Polynomial division(boolean isQuotient, Polynomial dividend, Polynomial divisor) {
        if (divisor.isConstant()) {
            BigInteger by = divisor.constantTerm();
            if (by.signum() == 0) {
                return Polynomial.ZERO;
            } else if (dividend.isConstant() || dividend.content().remainder(by).signum() == 0) {
                return isQuotient
                        ? dividend.dividedExactlyBy(by)
                        : Polynomial.of(dividend.constantTerm().remainder(by));
            }
        }
        return Polynomial.of(
                atom(isQuotient ? new Atom.Quotient(dividend, divisor) : new Atom.Remainder(dividend, divisor)));
    }

    /**
     * {@code if condition then yes else no}, as {@code no} plus a multiple of one atom. Variables that a branch moves by
     * the same amount share that atom, so the relations between them need no case split.
     */
    public Polynomial choice(Prop condition, Polynomial yes, Polynomial no) {
        if (condition.isTrue() || yes.equals(no)) {
            return yes;
        } else if (condition.isFalse()) {
            return no;
        }
        Polynomial difference = yes.minus(no);
        BigInteger scale = difference.content();
        Atom step = atom(new Atom.Choice(condition, difference.dividedExactlyBy(scale)));
        Polynomial result = no.plus(Polynomial.of(step).times(scale));
        return result.terms().size() > MAX_TERMS ? Polynomial.of(atom(new Atom.Folded(result))) : result;
    }
}
