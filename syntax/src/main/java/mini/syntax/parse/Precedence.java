package mini.syntax.parse;

import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** How tightly each operator binds, for the parsers and the printers. A higher level binds tighter. */
public final class Precedence {
    public static final int LOOSEST = 0;
    public static final int IMPLICATION = 1;
    public static final int DISJUNCTION = 2;
    public static final int CONJUNCTION = 3;
    /** {@code not} and {@code eq0}; in Curly, {@code ==} and {@code !=}. */
    public static final int NEGATION = 4;

    public static final int COMPARISON = 5;
    public static final int SUM = 6;
    public static final int PRODUCT = 7;
    public static final int PREFIX = 8;
    public static final int APPLICATION = 9;
    public static final int ATOM = 10;

    private Precedence() {}

    public static int of(BinaryOperator operator, Language language) {
        return switch (operator) {
            case IMPLIES -> IMPLICATION;
            case OR, OR_ELSE -> DISJUNCTION;
            case AND, AND_THEN -> CONJUNCTION;
            case EQUAL, NOT_EQUAL -> language == Language.CURLY ? NEGATION : COMPARISON;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> COMPARISON;
            case ADD, SUBTRACT -> SUM;
            case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
        };
    }

    public static int of(UnaryOperator operator, Language language) {
        return switch (operator) {
            case NEGATE, PLUS -> PREFIX;
            case NOT, IS_ZERO -> language == Language.CURLY ? PREFIX : NEGATION;
        };
    }
}
