package mini.semantics.bigstep;

import java.util.Locale;
import java.util.Map;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** Rule names. They are written as MiniImp's and MiniFun's course writes them, and translated for the others. */
public final class RuleNames {
    private static final Map<String, String> MIXED_CASE = Map.ofEntries(
            Map.entry("PLUS", "Sum"),
            Map.entry("FUNAPP", "App"),
            Map.entry("RECFUNAPP", "RecApp"),
            Map.entry("LETFUN", "LetRec"));

    private RuleNames() {}

    public static String of(BinaryOperator operator) {
        return switch (operator) {
            case ADD -> "PLUS";
            case SUBTRACT -> "MINUS";
            case MULTIPLY -> "TIMES";
            case DIVIDE -> "DIV";
            case REMAINDER -> "MOD";
            case LESS -> "LESS";
            case LESS_EQUAL -> "LEQ";
            case GREATER -> "GREATER";
            case GREATER_EQUAL -> "GEQ";
            case EQUAL -> "EQ";
            case NOT_EQUAL -> "NEQ";
            case AND, AND_THEN -> "AND";
            case OR, OR_ELSE -> "OR";
            case IMPLIES -> "IMPLIES";
        };
    }

    public static String of(UnaryOperator operator) {
        return switch (operator) {
            case NOT -> "NOT";
            case IS_ZERO -> "EQ0";
            case NEGATE, PLUS -> "NEG";
        };
    }

    /** Named after the value of the left operand. */
    public static String shortCircuit(BinaryOperator operator, boolean left) {
        return of(operator) + (left ? "TRUE" : "FALSE");
    }

    /** MiniFun has one rule for all its operators. */
    public static String operator(String name, Language language) {
        return language == Language.MINIFUN ? "OP" : in(language, name);
    }

    public static String in(Language language, String name) {
        if (language == Language.MINIFUN || language.isImperative()) {
            return name;
        } else if (name.equals("FUN") && language == Language.LAMBDA) {
            return "Abs";
        }
        String capitalised = name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
        return MIXED_CASE.getOrDefault(name, capitalised.replace("true", "True").replace("false", "False"));
    }
}
