package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.math.BigInteger;
import java.util.Locale;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Numerals;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Precedence climbing over the operators that both families share. {@code E} is the family's expression tree. */
abstract class OperatorParser<E> {
    final Cursor cursor;

    OperatorParser(Cursor cursor) {
        this.cursor = cursor;
    }

    /** What stands between operators: an atom, or in the functional languages an application. */
    abstract E operand();

    abstract E number(BigInteger value, Span span);

    abstract E unary(UnaryOperator operator, E operand, Span span);

    abstract E binary(BinaryOperator operator, E left, E right, Span span);

    /** Assertions have implication, and their comparisons chain. */
    boolean readsAssertions() {
        return false;
    }

    final E expression() {
        return expression(Precedence.LOOSEST);
    }

    final E expression(int loosest) {
        cursor.descend();
        int levels = 1;
        Token first = cursor.peek();
        E left = prefixed();
        boolean afterComparison = false;
        for (BinaryOperator operator = operatorAhead(); operator != null; operator = operatorAhead()) {
            int level = Precedence.of(operator, cursor.language);
            if (level < loosest) {
                break;
            }
            Token token = cursor.next();
            cursor.strictness.checkOperator(token);
            if (afterComparison && operator.isComparison() && cursor.language != Language.CURLY && !readsAssertions()) {
                cursor.error(token.span(), "comparisons do not chain", "write `a < b < c` as `a < b and b < c`");
            }
            afterComparison = operator.isComparison();
            E right = expression(operator == BinaryOperator.IMPLIES ? level : level + 1);
            left = binary(operator, left, right, cursor.spanFrom(first));
            cursor.descend();
            levels++;
        }
        cursor.ascend(levels);
        return left;
    }

    private @Nullable BinaryOperator operatorAhead() {
        Token token = cursor.peek();
        return switch (token.kind()) {
            case PLUS -> BinaryOperator.ADD;
            case MINUS -> BinaryOperator.SUBTRACT;
            case STAR -> BinaryOperator.MULTIPLY;
            case SLASH -> BinaryOperator.DIVIDE;
            case PERCENT -> BinaryOperator.REMAINDER;
            case LESS -> BinaryOperator.LESS;
            case LESS_EQUAL -> BinaryOperator.LESS_EQUAL;
            case GREATER -> BinaryOperator.GREATER;
            case GREATER_EQUAL -> BinaryOperator.GREATER_EQUAL;
            case EQUAL -> cursor.language == Language.CURLY ? null : BinaryOperator.EQUAL;
            case DOUBLE_EQUAL -> BinaryOperator.EQUAL;
            case NOT_EQUAL -> BinaryOperator.NOT_EQUAL;
            case AND -> BinaryOperator.AND;
            case OR -> BinaryOperator.OR;
            case AND_THEN -> BinaryOperator.AND_THEN;
            case OR_ELSE -> BinaryOperator.OR_ELSE;
            case FAT_ARROW, ARROW -> readsAssertions() ? BinaryOperator.IMPLIES : null;
            // MiniImp's grammar lets a variable be called `or`, so the word is an operator only by position.
            case NAME ->
                token.isWord("or") && isMiniImpOrSimp() && !cursor.peek(1).is(ASSIGN) ? BinaryOperator.OR : null;
            default -> null;
        };
    }

    private boolean isMiniImpOrSimp() {
        return cursor.language == Language.MINIIMP || cursor.language == Language.SIMP;
    }

    private E prefixed() {
        Token first = cursor.peek();
        UnaryOperator operator = switch (first.kind()) {
            case MINUS -> UnaryOperator.NEGATE;
            case PLUS -> cursor.language == Language.CURLY ? UnaryOperator.PLUS : null;
            case NOT -> UnaryOperator.NOT;
            case EQ0 -> UnaryOperator.IS_ZERO;
            default -> null;
        };
        if (operator == null) {
            return operand();
        }
        cursor.next();
        if (operator == UnaryOperator.NEGATE) {
            if (cursor.at(NUMBER) && !continuesOperand(cursor.peek(1))) {
                BigInteger magnitude = numeral(cursor.next());
                return number(magnitude.negate(), cursor.spanFrom(first));
            }
            if (cursor.language != Language.CURLY) {
                cursor.strictness.refuse(first.span(), "unary minus", "write `-a` as `(0 - a)`");
            }
        }
        E operand = expression(Precedence.of(operator, cursor.language));
        return unary(operator, operand, cursor.spanFrom(first));
    }

    /** Whether the token would be an argument of what precedes it. */
    boolean continuesOperand(Token token) {
        return false;
    }

    final BigInteger numeral(Token token) {
        String digits = token.text().replace("_", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
        digits = radix == 10 ? digits : digits.substring(2);
        try {
            return Numerals.parseDigits(digits, radix);
        } catch (NumberFormatException _) {
            cursor.error(
                    token.span(),
                    token.describe() + " is not a number",
                    "write it as `42`, `0x2a`, `0o52` or `0b101010`");
            return BigInteger.ZERO;
        }
    }

    final E parenthesised() {
        Token opener = cursor.next();
        E inner = expression();
        cursor.close(opener);
        return inner;
    }

    final void reportMissingOperand() {
        Token before = cursor.previous();
        boolean first = before.equals(cursor.peek());
        Diagnostic error = cursor.expected("an expression" + (first ? "" : " after " + before.describe()));
        boolean touches = before.span().end() == cursor.peek().span().start();
        if (touches && cursor.at(STAR) && before.is(STAR)) {
            error = error.withHint("there is no power operator: write `x * x`");
        }
        cursor.report(error);
    }
}
