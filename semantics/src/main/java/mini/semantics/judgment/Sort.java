package mini.semantics.judgment;

import mini.syntax.tree.BinaryOperator;

/** What a metavariable ranges over. */
public enum Sort {
    ANY,
    NUMBER,
    TRUTH,
    NAME,
    /** A binary operator that evaluates both operands. */
    OPERATOR,
    ARITHMETIC,
    CONDITION,
    COMMAND,
    PROGRAM,
    TABLE,
    TERM,
    VALUE,
    TYPE,
    /** The types whose values can be compared: integers and booleans. */
    BASE_TYPE,
    /** A type with at least one ∀. */
    SCHEME;

    public boolean includes(Sort other) {
        return this == other
                || switch (this) {
                    case ANY -> true;
                    case TERM -> other == VALUE || ARITHMETIC.includes(other) || CONDITION.includes(other);
                    case VALUE -> other == NUMBER || other == TRUTH;
                    case ARITHMETIC -> other == NUMBER || other == NAME;
                    case CONDITION -> other == TRUTH;
                    case TYPE -> other == BASE_TYPE;
                    default -> false;
                };
    }

    /** Looks only at the top of the phrase. What counts as a value depends on the calculus. */
    public boolean admits(Phrase phrase, Calculus calculus) {
        return switch (this) {
            case ANY, TERM -> true;
            case NUMBER -> phrase instanceof Phrase.Int;
            case TRUTH -> phrase instanceof Phrase.Truth;
            case NAME -> phrase instanceof Phrase.Name;
            case OPERATOR -> phrase instanceof Phrase.Operator(BinaryOperator operator) && !operator.isShortCircuit();
            case ARITHMETIC -> isArithmetic(phrase);
            case CONDITION -> isCondition(phrase);
            case COMMAND -> phrase instanceof Node node && node.form().isCommand();
            case PROGRAM -> phrase.is(Form.PROGRAM);
            case TABLE -> phrase instanceof Table;
            case VALUE -> calculus.isValue(phrase);
            case TYPE -> phrase instanceof Node node && node.form().isType();
            case BASE_TYPE -> phrase.is(Form.INT_TYPE) || phrase.is(Form.BOOL_TYPE);
            case SCHEME -> phrase.is(Form.FORALL);
        };
    }

    private static boolean isArithmetic(Phrase phrase) {
        return phrase instanceof Phrase.Int
                || phrase instanceof Phrase.Name
                || phrase.is(Form.NEGATE)
                || (phrase.is(Form.BINARY) && !isCondition(phrase));
    }

    /** Whether an imperative expression is a boolean one. */
    public static boolean isCondition(Phrase phrase) {
        return switch (phrase) {
            case Phrase.Truth _ -> true;
            case Phrase.Meta meta -> CONDITION.includes(meta.sort());
            case Node node
            when node.is(Form.BINARY) && node.part(0) instanceof Phrase.Operator(BinaryOperator operator) ->
                !operator.isArithmetic();
            default -> phrase.is(Form.NOT);
        };
    }
}
