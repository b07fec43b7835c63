package mini.syntax.text;

import java.util.List;
import mini.syntax.text.Diagnostic.Kind;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/**
 * Words every run-time error. The engine and the rule-by-rule evaluators decide independently when a program is
 * stuck, and both come here to say so. Values arrive already shown, as {@code 3}, {@code true} or {@code <fun>}.
 */
public final class Faults {
    /** No product may be longer, so that a number that squares itself forever ends in seconds, not hours. */
    public static final int MAX_INTEGER_BITS = 1 << 26;

    public static final String NEGATIVE_ARGUMENT =
            "`f -1` is a subtraction; to pass a negative argument, write `f (-1)`";

    private Faults() {}

    public static Diagnostic unsetVariable(String name, Span span, Iterable<String> setNames) {
        return new Diagnostic(Kind.UNBOUND_VARIABLE, span, "variable `" + name + "` is read before it has a value")
                .withHint(ForeignNames.constant(name)
                        .or(() -> Spelling.didYouMean(name, setNames))
                        .orElse(assignFirst(name)));
    }

    /** The hint for an unset variable when nothing better is known. */
    public static String assignFirst(String name) {
        return "assign `" + name + "` on every path that leads here";
    }

    public static Diagnostic uninitialized(Span span) {
        return new Diagnostic(Kind.UNBOUND_VARIABLE, span, "this is uninitialized");
    }

    public static Diagnostic unsetOutput(Name output) {
        return new Diagnostic(
                        Kind.UNBOUND_VARIABLE,
                        output.span(),
                        "the output variable `" + output.text() + "` was never assigned")
                .withHint("give it a value on every path, for example by starting with `" + output.text() + " := 0`");
    }

    public static Diagnostic unboundName(String name, Span span, Iterable<String> namesInScope) {
        Diagnostic error = new Diagnostic(Kind.UNBOUND_VARIABLE, span, "`" + name + "` is not defined here");
        return ForeignNames.hint(name)
                .map(error::withHint)
                .orElseGet(() -> Spelling.corrected(error, name, namesInScope));
    }

    /** A name used inside the {@code let} that defines it. */
    public static Diagnostic notRecursive(String name, Span span, Language language) {
        String keyword = language == Language.MICROCAML ? "let rec" : "letfun";
        return unboundName(name, span, List.of())
                .withHint("`let` is not recursive: write `" + keyword + " " + name + " x = …` to use `" + name
                        + "` in its own definition");
    }

    public static Diagnostic divisionByZero(BinaryOperator operator, String dividend, Span span) {
        return new Diagnostic(
                Kind.DIVISION_BY_ZERO, span, "division by zero in " + dividend + " " + operator.symbol() + " 0");
    }

    public static Diagnostic wrongOperands(BinaryOperator operator, String left, String right, Span span) {
        String wanted = operator.isEquality()
                ? "two integers or two booleans"
                : operator.isLogical() ? "two booleans" : "two integers";
        String symbol = operator == BinaryOperator.EQUAL ? "equality" : "`" + operator.symbol() + "`";
        Diagnostic error = wrongOperand(span, symbol + " needs " + wanted + ", but got " + left + " and " + right);
        if (operator.isComparison()
                && !operator.isEquality()
                && (left.equals("true") || left.equals("false"))
                && right.matches("-?[0-9]+")) {
            return error.withHint("comparisons do not chain: write `a < b < c` as `a < b && b < c`");
        }
        if (!left.equals(Wording.FUNCTION) || !operator.isArithmetic()) {
            return error;
        }
        return error.withHint(
                operator == BinaryOperator.SUBTRACT
                        ? NEGATIVE_ARGUMENT
                        : "the function on the left still needs an argument");
    }

    public static Diagnostic wrongOperand(UnaryOperator operator, String operand, Span span) {
        String message = operator == UnaryOperator.NOT
                ? "negation needs a boolean"
                : "`" + operator.symbol() + "` needs an integer";
        return wrongOperand(span, message + ", but got " + operand);
    }

    /** An operand of {@code &&} or {@code ||}, which are checked one at a time. */
    public static Diagnostic wrongOperand(BinaryOperator operator, String operand, Span span) {
        return wrongOperand(span, "`" + operator.symbol() + "` needs a boolean here, but got " + operand);
    }

    public static Diagnostic wrongCondition(String value, Span span) {
        return wrongOperand(span, "a condition must be `true` or `false`, but this is " + value);
    }

    public static Diagnostic notAFunction(String value, String argument, Span span) {
        return wrongOperand(span, "only a function can be applied, but this applies " + value + " to " + argument)
                .withHint("look for a missing operator or one argument too many");
    }

    public static Diagnostic wrongResult(String input, String result, Span span) {
        return wrongOperand(
                        span, "the program must return an integer, but for input " + input + " it returned " + result)
                .withHint(
                        result.equals(Wording.FUNCTION)
                                ? "a program takes one input: give the function its other arguments in the program"
                                : "to return a boolean `b` as an integer, write `if b then 1 else 0`");
    }

    public static Diagnostic assertionFailed(Span span) {
        return new Diagnostic(Kind.ASSERTION_FAILED, span, "assertion failed");
    }

    public static Diagnostic halted(Span span) {
        return new Diagnostic(Kind.HALT, span, "the program reached `halt`");
    }

    public static Diagnostic emptyRange(Expr.Rand rand) {
        return new Diagnostic(
                        Kind.EMPTY_RANGE,
                        rand.span(),
                        "this `rand` has no outcome: its first bound is above its second")
                .withHint("write `rand(" + Wording.integer(rand.high()) + ", " + Wording.integer(rand.low()) + ")`");
    }

    public static Diagnostic overflow(String value, Span span) {
        return new Diagnostic(Kind.OVERFLOW, span, "overflow: " + value + " does not fit in 32 bits");
    }

    public static Diagnostic integerTooLarge(Span span) {
        return new Diagnostic(
                Kind.LIMIT, span, "this product would have more than " + Wording.count(MAX_INTEGER_BITS, "bit"));
    }

    public static Diagnostic tooDeep(long limit, Span span) {
        return new Diagnostic(Kind.LIMIT, span, "recursion is more than " + Wording.count(limit, "call") + " deep")
                .withHint(Remedies.BASE_CASE);
    }

    private static Diagnostic wrongOperand(Span span, String message) {
        return new Diagnostic(Kind.WRONG_OPERAND, span, message);
    }
}
