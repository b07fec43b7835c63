package mini.semantics.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.semantics.value.Operations;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/**
 * Curly's values as single {@code long}s, with its operators on them. An even word is a small integer, doubled. An odd
 * one is one of the constants below, or the number of a big integer in a table. Equal values have equal words.
 */
final class PackedValues {
    static final long UNSET = -7;
    static final long UNINITIALIZED = -5;
    static final long FALSE = -3;
    static final long TRUE = -1;

    private static final int SMALL_BITS = 62;

    private final CurlyMode.Integers integers;
    private final List<BigInteger> bigs = new ArrayList<>();
    private final Map<BigInteger, Integer> bigNumbers = new HashMap<>();
    private long bytes;

    PackedValues(CurlyMode.Integers integers) {
        this.integers = integers;
    }

    /** About how much memory the big integers take. */
    long bytes() {
        return bytes;
    }

    static long of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    long of(Value value, Span span) {
        return value instanceof Value.Bool(boolean truth) ? of(truth) : of(((Value.Int) value).value(), span);
    }

    long of(BigInteger exact, Span span) {
        if (exact.bitLength() <= SMALL_BITS) {
            return ofSmall(exact.longValue(), span);
        } else if (integers == CurlyMode.Integers.TRAP32) {
            throw new Stuck(Faults.overflow(Wording.integer(exact), span));
        } else if (integers == CurlyMode.Integers.WRAP32) {
            return 2L * exact.intValue();
        }
        return 1
                + 2L
                        * bigNumbers.computeIfAbsent(exact, _ -> {
                            bigs.add(exact);
                            bytes += 128 + exact.bitLength() / 8;
                            return bigs.size() - 1;
                        });
    }

    private long ofSmall(long exact, Span span) {
        if (integers == CurlyMode.Integers.UNBOUNDED || exact == (int) exact) {
            return 2 * exact;
        } else if (integers == CurlyMode.Integers.TRAP32) {
            throw new Stuck(Faults.overflow(String.valueOf(exact), span));
        }
        return 2L * (int) exact;
    }

    private static boolean isInteger(long word) {
        return word >= 0 || word % 2 == 0;
    }

    Value value(long word) {
        return isInteger(word) ? new Value.Int(integer(word)) : new Value.Bool(word == TRUE);
    }

    private BigInteger integer(long word) {
        return word % 2 == 0 ? BigInteger.valueOf(word / 2) : bigs.get((int) (word / 2));
    }

    long binary(BinaryOperator operator, long left, long right, Span span) {
        // On operands of 31 bits no operator can overflow a word, and that is nearly always the case.
        if (((left | right) & 1) == 0 && left == (int) left && right == (int) right) {
            long a = left / 2;
            long b = right / 2;
            if (operator.isComparison()) {
                return of(Operations.holds(operator, Long.compare(a, b)));
            } else if (b != 0 && operator.isArithmetic()) {
                long exact = switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    default -> a % b;
                };
                return ofSmall(exact, span);
            }
        }
        return left == UNINITIALIZED || right == UNINITIALIZED
                ? UNINITIALIZED
                : of(Operations.binary(operator, value(left), value(right), span), span);
    }

    long unary(UnaryOperator operator, long operand, Span span) {
        return operand == UNINITIALIZED ? operand : of(Operations.unary(operator, value(operand), span), span);
    }

    /** Checks an operand of {@code &&} or {@code ||}. */
    long logicalOperand(BinaryOperator operator, long operand, Span span) {
        return isInteger(operand) ? of(Operations.operand(operator, value(operand), span)) : operand;
    }

    boolean condition(long word, Span span) {
        if (word != TRUE && word != FALSE) {
            throw new Stuck(Faults.wrongCondition(
                    word == UNINITIALIZED ? "uninitialized" : value(word).show(), span));
        }
        return word == TRUE;
    }

    String json(long word) {
        if (word % 2 == 0) {
            return String.valueOf(word / 2);
        }
        return isInteger(word)
                ? integer(word).toString()
                : word == UNINITIALIZED ? "null" : String.valueOf(word == TRUE);
    }

    /** Unset, uninitialized, false, true, then the integers in order. */
    int compare(long a, long b) {
        if (isInteger(a) != isInteger(b)) {
            return isInteger(a) ? 1 : -1;
        }
        return isInteger(a) && ((a | b) & 1) != 0 ? integer(a).compareTo(integer(b)) : Long.compare(a, b);
    }
}
