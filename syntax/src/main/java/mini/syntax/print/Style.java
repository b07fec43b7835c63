package mini.syntax.print;

import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/**
 * How to spell a tree.
 *
 * @param ascii whether to avoid SIMP's logical symbols
 * @param allParentheses whether to show the full grouping
 * @param shorthand whether to keep {@code fun x y} and {@code let f x} where the source had them
 */
public record Style(Language language, boolean ascii, boolean allParentheses, boolean shorthand) {
    /** The course's own notation. */
    public static Style of(Language language) {
        return new Style(language, false, false, false);
    }

    public static Style ascii(Language language) {
        return new Style(language, true, false, false);
    }

    private boolean usesLogicalSymbols() {
        return language == Language.SIMP && !ascii;
    }

    public String symbol(BinaryOperator operator) {
        if (!usesLogicalSymbols()) {
            return operator == BinaryOperator.EQUAL && language == Language.CURLY ? "==" : operator.symbol();
        }
        return switch (operator) {
            case LESS_EQUAL -> "≤";
            case GREATER_EQUAL -> "≥";
            case NOT_EQUAL -> "≠";
            case AND_THEN -> "∧";
            case OR_ELSE -> "∨";
            case IMPLIES -> "⇒";
            default -> operator.symbol();
        };
    }

    /** With the space that a word needs after it. */
    public String symbol(UnaryOperator operator) {
        return switch (operator) {
            case NOT -> language == Language.CURLY ? "!" : usesLogicalSymbols() ? "¬" : "not ";
            case IS_ZERO -> "eq0 ";
            case NEGATE, PLUS -> operator.symbol();
        };
    }

    public String typeName(boolean isInt) {
        boolean capital = language == Language.LAMBDA || language == Language.EXP;
        return isInt ? (capital ? "Int" : "int") : (capital ? "Bool" : "bool");
    }
}
