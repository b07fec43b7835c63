package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.MathFunction;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Assertions and variants. They reserve no word: a quantifier or a function is one only where no variable fits. */
final class AssertionParser extends OperatorParser<Assertion> {
    private static final String MISSING = "?";
    private static final String FUNCTIONS =
            "assertions have `abs(x)`, `min(a, b)`, `max(a, b)`, `gcd(a, b)`, `x^n` and `n!`";

    AssertionParser(Cursor cursor) {
        super(cursor);
    }

    Assertion formula() {
        Assertion formula = equivalence();
        if (cursor.at(ASSIGN)) {
            cursor.report(cursor.expected("a comparison").withHint("compare with `=`"));
            cursor.skip();
            equivalence();
            return formula;
        }
        return requireFormula(formula);
    }

    Assertion term() {
        return requireTerm(expression());
    }

    @Override
    boolean readsAssertions() {
        return true;
    }

    private Assertion equivalence() {
        Token first = cursor.peek();
        Assertion left = expression();
        if (!cursor.accept(IFF)) {
            return left;
        }
        cursor.descend();
        Assertion right = equivalence();
        cursor.ascend(1);
        return new Assertion.Iff(requireFormula(left), requireFormula(right), cursor.spanFrom(first));
    }

    @Override
    Assertion operand() {
        Token first = cursor.peek();
        Assertion operand = atom();
        if (cursor.at(NOT) && cursor.peek().text().equals("!")) {
            cursor.next();
            operand = call(MathFunction.FACTORIAL, List.of(operand), first);
        }
        if (cursor.accept(POWER)) {
            operand = call(MathFunction.POWER, List.of(operand, expression(Precedence.PREFIX)), first);
        }
        return operand;
    }

    /** Keeps the minus of {@code -2^n} and {@code -3!} outside. */
    @Override
    boolean continuesOperand(Token token) {
        return token.is(POWER) || token.is(NOT);
    }

    private Assertion atom() {
        Token token = cursor.peek();
        if (startsQuantifier()) {
            return quantified();
        }
        return switch (token.kind()) {
            case NUMBER -> new Assertion.Num(numeral(cursor.next()), token.span());
            case TRUE, FALSE -> new Assertion.Bool(cursor.next().is(TRUE), token.span());
            case NAME ->
                cursor.peek(1).is(LEFT_PAREN)
                        ? namedCall()
                        : new Assertion.Var(cursor.next().text(), token.span());
            case LEFT_PAREN -> {
                cursor.next();
                Assertion inner = equivalence();
                cursor.close(token);
                yield inner;
            }
            default -> {
                if (token.is(STAR) && cursor.previous().is(STAR)) {
                    cursor.report(cursor.expected("an expression").withHint("a power is written `x^n`"));
                } else {
                    reportMissingOperand();
                }
                yield new Assertion.Var(MISSING, token.span());
            }
        };
    }

    private boolean startsQuantifier() {
        Token next = cursor.peek(1);
        boolean mayFollowVariable =
                (next.isWord("or") || next.isWord("variant")) && !cursor.peek(2).is(DOT);
        boolean isWord = cursor.peek().isWord("forall") || cursor.peek().isWord("exists");
        return cursor.at(FORALL) || cursor.at(EXISTS) || (isWord && next.is(NAME) && !mayFollowVariable);
    }

    private Assertion quantified() {
        Token first = cursor.next();
        List<String> names = new ArrayList<>();
        do {
            cursor.descend();
            names.add(cursor.name("the variable of the quantifier").text());
        } while (cursor.accept(COMMA) || cursor.at(NAME));
        if (!cursor.accept(DOT) && !cursor.accept(COLON)) {
            cursor.report(cursor.expected("`.` after the variable")
                    .withHint("write `forall k. 0 <= k < n => …` or `exists k. …`"));
        }
        Assertion body = requireFormula(equivalence());
        cursor.ascend(names.size());
        for (String name : names.reversed()) {
            body = new Assertion.Quantified(
                    first.is(FORALL) || first.isWord("forall"), name, body, cursor.spanFrom(first));
        }
        return body;
    }

    private Assertion namedCall() {
        Token name = cursor.next();
        Optional<MathFunction> function = Stream.of(MathFunction.values())
                .filter(known -> !known.isOperator() && known.id().equals(name.text()))
                .findFirst();
        if (function.isEmpty()) {
            cursor.error(name.span(), "there is no function " + name.describe(), FUNCTIONS);
        }
        Token opener = cursor.next();
        List<Assertion> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (cursor.accept(COMMA));
        cursor.close(opener);
        if (function.isPresent() && function.get().arity() == arguments.size()) {
            return call(function.get(), arguments, name);
        }
        function.ifPresent(known -> cursor.error(
                cursor.spanFrom(name),
                name.describe() + " takes " + Wording.count(known.arity(), "argument") + ", not " + arguments.size(),
                FUNCTIONS));
        return new Assertion.Var(MISSING, name.span());
    }

    private Assertion call(MathFunction function, List<Assertion> arguments, Token first) {
        arguments.forEach(this::requireTerm);
        return new Assertion.Call(function, List.copyOf(arguments), cursor.spanFrom(first));
    }

    @Override
    Assertion number(BigInteger value, Span span) {
        return new Assertion.Num(value, span);
    }

    @Override
    Assertion unary(UnaryOperator operator, Assertion operand, Span span) {
        return new Assertion.Unary(
                operator, operator == UnaryOperator.NOT ? requireFormula(operand) : requireTerm(operand), span);
    }

    @Override
    Assertion binary(BinaryOperator operator, Assertion left, Assertion right, Span span) {
        boolean isBare = left.span().start() == span.start();
        if (operator.isComparison() && isBare && left instanceof Assertion.Chain chain) {
            return chain(chain.terms(), chain.comparisons(), operator, right, span);
        } else if (operator.isComparison()
                && isBare
                && left instanceof Assertion.Binary first
                && first.operator().isComparison()) {
            first.children().forEach(this::requireTerm);
            return chain(first.children(), List.of(first.operator()), operator, right, span);
        } else if (operator.isLogical() || (operator.isEquality() && left.isFormula())) {
            return new Assertion.Binary(operator, requireFormula(left), requireFormula(right), span);
        }
        return new Assertion.Binary(operator, requireTerm(left), requireTerm(right), span);
    }

    private Assertion chain(
            List<Assertion> terms, List<BinaryOperator> comparisons, BinaryOperator next, Assertion last, Span span) {
        List<BinaryOperator> all =
                Stream.concat(comparisons.stream(), Stream.of(next)).toList();
        boolean rises = all.contains(BinaryOperator.LESS) || all.contains(BinaryOperator.LESS_EQUAL);
        boolean falls = all.contains(BinaryOperator.GREATER) || all.contains(BinaryOperator.GREATER_EQUAL);
        if ((rises && falls) || all.contains(BinaryOperator.NOT_EQUAL)) {
            cursor.error(
                    span,
                    "the comparisons of a chain must all point the same way",
                    "join them with `&&`, as in `a < b && b != c`");
        }
        return new Assertion.Chain(
                Stream.concat(terms.stream(), Stream.of(requireTerm(last))).toList(), all, span);
    }

    private Assertion requireTerm(Assertion part) {
        if (part.isFormula()) {
            cursor.error(
                    part.span(),
                    "expected an integer expression, but this is a condition",
                    "join conditions with `&&`, `||`, `=>` or `<=>`");
        }
        return part;
    }

    private Assertion requireFormula(Assertion part) {
        boolean isMissing = part instanceof Assertion.Var(String name, var _) && name.equals(MISSING);
        if (!part.isFormula() && !isMissing) {
            String text = cursor.source.snippet(part.span());
            Diagnostic error = Diagnostic.syntax(part.span(), "expected a condition, but this is an integer expression")
                    .withHint("compare it, as in `0 < " + text + "`");
            cursor.report(Spelling.corrected(error, text, List.of("true", "false")));
        }
        return part;
    }
}
