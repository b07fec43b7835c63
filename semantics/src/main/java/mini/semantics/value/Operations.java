package mini.semantics.value;

import java.math.BigInteger;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** The courses' 𝒪: the operation that each operator stands for. Each throws {@link Stuck} where it is undefined. */
public final class Operations {
    private Operations() {}

    public static Value binary(BinaryOperator operator, Value left, Value right, Span span) {
        if (left instanceof Value.Int(BigInteger a)
                && right instanceof Value.Int(BigInteger b)
                && !operator.isLogical()) {
            return operator.isArithmetic()
                    ? new Value.Int(arithmetic(operator, a, b, span))
                    : new Value.Bool(holds(operator, a.compareTo(b)));
        }
        if (left instanceof Value.Bool(boolean a)
                && right instanceof Value.Bool(boolean b)
                && (operator.isLogical() || operator.isEquality())) {
            return new Value.Bool(logical(operator, a, b));
        }
        throw new Stuck(Faults.wrongOperands(operator, left.show(), right.show(), span));
    }

    public static BigInteger arithmetic(BinaryOperator operator, BigInteger a, BigInteger b, Span span) {
        if (b.signum() == 0 && (operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER)) {
            throw new Stuck(Faults.divisionByZero(operator, Wording.integer(a), span));
        }
        if (operator == BinaryOperator.MULTIPLY && (long) a.bitLength() + b.bitLength() > Faults.MAX_INTEGER_BITS) {
            throw new Stuck(Faults.integerTooLarge(span));
        }
        return switch (operator) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
            default -> throw new IllegalArgumentException(operator.name());
        };
    }

    /** Whether a comparison holds, given the sign of the difference of its operands. */
    public static boolean holds(BinaryOperator comparison, int sign) {
        return switch (comparison) {
            case LESS -> sign < 0;
            case LESS_EQUAL -> sign <= 0;
            case GREATER -> sign > 0;
            case GREATER_EQUAL -> sign >= 0;
            case EQUAL -> sign == 0;
            case NOT_EQUAL -> sign != 0;
            default -> throw new IllegalArgumentException(comparison.name());
        };
    }

    private static boolean logical(BinaryOperator operator, boolean a, boolean b) {
        return switch (operator) {
            case AND, AND_THEN -> a && b;
            case OR, OR_ELSE -> a || b;
            case IMPLIES -> !a || b;
            default -> holds(operator, Boolean.compare(a, b));
        };
    }

    public static Value unary(UnaryOperator operator, Value operand, Span span) {
        return switch (operand) {
            case Value.Int(BigInteger n) when operator == UnaryOperator.NEGATE -> new Value.Int(n.negate());
            case Value.Int _ when operator == UnaryOperator.PLUS -> operand;
            case Value.Bool(boolean b) when operator == UnaryOperator.NOT -> new Value.Bool(!b);
            // The course's rule gives false for any value v ≠ 0, not only for integers.
            case Value _
            when operator == UnaryOperator.IS_ZERO ->
                new Value.Bool(operand instanceof Value.Int(BigInteger n) && n.signum() == 0);
            default -> throw new Stuck(Faults.wrongOperand(operator, operand.show(), span));
        };
    }

    public static boolean condition(Value value, Span span) {
        if (value instanceof Value.Bool(boolean truth)) {
            return truth;
        }
        throw new Stuck(Faults.wrongCondition(value.show(), span));
    }

    /** One operand of a short-circuit operator. */
    public static boolean operand(BinaryOperator operator, Value value, Span span) {
        if (value instanceof Value.Bool(boolean truth)) {
            return truth;
        }
        throw new Stuck(Faults.wrongOperand(operator, value.show(), span));
    }

    /** Whether a short-circuit operator has its result after this left operand. */
    public static boolean decides(BinaryOperator operator, boolean left) {
        return left == (operator == BinaryOperator.OR_ELSE);
    }
}
