package mini.syntax.tree;

/** The operators with two operands. */
public enum BinaryOperator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    /** Truncates towards zero. */
    DIVIDE("/"),
    /** Has the sign of the dividend. */
    REMAINDER("%"),
    LESS("<"),
    LESS_EQUAL("<="),
    GREATER(">"),
    GREATER_EQUAL(">="),
    /** Compares two integers or two booleans, as does {@link #NOT_EQUAL}. */
    EQUAL("="),
    NOT_EQUAL("!="),
    /** Evaluates both operands, as does {@link #OR}. */
    AND("and"),
    OR("or"),
    /** Skips the right operand when the left decides, as does {@link #OR_ELSE}. */
    AND_THEN("&&"),
    OR_ELSE("||"),
    /** Only in assertions. */
    IMPLIES("=>");

    private final String symbol;

    BinaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** From two integers to an integer. */
    public boolean isArithmetic() {
        return compareTo(REMAINDER) <= 0;
    }

    /** An ordering or an equality. */
    public boolean isComparison() {
        return !isArithmetic() && !isLogical();
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    /** From two booleans to a boolean. */
    public boolean isLogical() {
        return compareTo(AND) >= 0;
    }

    public boolean isShortCircuit() {
        return compareTo(AND_THEN) >= 0;
    }
}
