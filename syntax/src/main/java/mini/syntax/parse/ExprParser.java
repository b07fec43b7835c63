package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.math.BigInteger;
import java.util.List;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Spelling;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/**
 * Imperative expressions. The grammars of MiniImp and SIMP keep integers and booleans apart, so there a mix-up is a
 * syntax error. Curly leaves it to the run.
 */
final class ExprParser extends OperatorParser<Expr> {
    private static final String MISSING = "?";
    private static final List<String> CLAUSES = List.of("invariant", "variant");

    ExprParser(Cursor cursor) {
        super(cursor);
    }

    Expr integer() {
        return requireInteger(expression());
    }

    Expr condition() {
        Expr condition = expression();
        if (cursor.at(ASSIGN) || cursor.at(FAT_ARROW)) {
            boolean assigns = cursor.at(ASSIGN);
            cursor.replace(
                    cursor.expected("a comparison"), assigns ? "compare with `=`" : "write `>=`", assigns ? "=" : ">=");
            expression();
            return condition;
        }
        // Before a word that does not belong, the condition is cut short rather than of the wrong type.
        boolean isCutShort = cursor.at(NAME)
                && !cursor.peek(1).is(ASSIGN)
                && !CLAUSES.contains(cursor.peek().text());
        return isCutShort ? condition : requireBoolean(condition);
    }

    @Override
    Expr operand() {
        Token token = cursor.peek();
        return switch (token.kind()) {
            case NUMBER -> literal();
            case TRUE, FALSE -> new Expr.Bool(cursor.next().is(TRUE), token.span());
            case NAME -> variable();
            case RAND -> rand();
            case LEFT_PAREN -> parenthesised();
            default -> {
                reportMissingOperand();
                yield new Expr.Var(MISSING, token.span());
            }
        };
    }

    private Expr literal() {
        Token number = cursor.next();
        Token next = cursor.peek();
        boolean isFactor =
                next.is(LEFT_PAREN) || (next.is(NAME) && !next.isWord("or") && !CLAUSES.contains(next.text()));
        if (isFactor && next.span().start() == number.span().end()) {
            String whole = number.text() + next.text();
            if (whole.matches("0[xob]\\p{XDigit}+|[0-9]+([eE_][0-9_]+|[LU]+)")) {
                cursor.error(next.span(), "`" + whole + "` is not a number", "write it in decimal digits only");
            } else {
                String factor = next.is(NAME) ? next.text() : "(…)";
                cursor.error(
                        cursor.gap(),
                        "an operator is missing",
                        "write `" + number.text() + " * " + factor + "`",
                        " * ");
            }
            operand();
        }
        return new Expr.Num(numeral(number), number.span());
    }

    private Expr variable() {
        Token name = cursor.next();
        if (cursor.at(LEFT_PAREN) && cursor.peek().span().start() == name.span().end()) {
            String product =
                    name.text().length() == 1 ? "; or, if this is a product, write `" + name.text() + " * (…)`" : "";
            cursor.error(
                    name.span(),
                    name.describe() + " is called like a function, but " + cursor.language.title() + " has none",
                    "compute the value with `if` or `while` first" + product);
            parenthesised();
            return new Expr.Var(MISSING, name.span());
        }
        return new Expr.Var(name.text(), name.span());
    }

    private Expr rand() {
        Token first = cursor.next();
        cursor.expect(LEFT_PAREN, "after `rand`");
        BigInteger low = bound();
        cursor.expect(COMMA, "between the bounds of `rand`");
        BigInteger high = bound();
        cursor.expect(RIGHT_PAREN, "after the bounds of `rand`");
        return new Expr.Rand(low, high, cursor.spanFrom(first));
    }

    private BigInteger bound() {
        boolean negative = !cursor.accept(PLUS) && cursor.accept(MINUS);
        if (!cursor.at(NUMBER)) {
            cursor.report(cursor.expected("a number").withHint("the bounds are literals, as in `rand(-5, 5)`"));
            return BigInteger.ZERO;
        }
        BigInteger magnitude = numeral(cursor.next());
        return negative ? magnitude.negate() : magnitude;
    }

    @Override
    Expr number(BigInteger value, Span span) {
        return new Expr.Num(value, span);
    }

    @Override
    Expr unary(UnaryOperator operator, Expr operand, Span span) {
        return new Expr.Unary(
                operator, operator == UnaryOperator.NOT ? requireBoolean(operand) : requireInteger(operand), span);
    }

    @Override
    Expr binary(BinaryOperator operator, Expr left, Expr right, Span span) {
        if (operator.isLogical() || (operator.isEquality() && Trees.isCondition(left))) {
            if (operator.isEquality() && cursor.language != Language.CURLY) {
                cursor.strictness.refuse(
                        span, "equality of booleans", "combine the conditions with the logical operators");
            }
            return new Expr.Binary(operator, requireBoolean(left), requireBoolean(right), span);
        }
        return new Expr.Binary(operator, requireInteger(left), requireInteger(right), span);
    }

    private Expr requireInteger(Expr expr) {
        if (cursor.language != Language.CURLY && Trees.isCondition(expr)) {
            cursor.error(
                    expr.span(),
                    "expected an integer expression, but this is a condition",
                    "variables hold integers: write `if b then x := 1 else x := 0` to store a condition");
        }
        return expr;
    }

    private Expr requireBoolean(Expr expr) {
        boolean missing = expr instanceof Expr.Var variable && variable.name().equals(MISSING);
        if (cursor.language != Language.CURLY && !Trees.isCondition(expr) && !missing) {
            String text = cursor.source.snippet(expr.span());
            Diagnostic error = Diagnostic.syntax(expr.span(), "expected a condition, but this is an integer expression")
                    .withHint(
                            expr instanceof Expr.Num
                                    ? "a number is not a truth value: write `true`, `false` or a whole comparison, such as `x = "
                                            + text + "`"
                                    : "compare it, as in `0 < " + text + "`");
            cursor.report(Spelling.corrected(error, text, List.of("true", "false")));
        }
        return expr;
    }
}
