package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** Programs of the C-like language. */
final class CurlyParser {
    private static final List<String> STATEMENT_WORDS = List.of("if", "while", "assert", "print", "halt");

    private final Cursor cursor;
    private final ExprParser expressions;

    CurlyParser(Cursor cursor) {
        this.cursor = cursor;
        this.expressions = new ExprParser(cursor);
    }

    Program.Imperative program() {
        Token first = cursor.peek();
        List<Command> statements = statements();
        while (!cursor.at(END)) {
            cursor.error(cursor.peek().span(), "this `}` closes nothing", "remove it, or add the missing `{`");
            cursor.skip();
            statements();
        }
        Command body = new Command.Sequence(statements, cursor.spanFrom(first));
        return new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty());
    }

    private List<Command> statements() {
        List<Command> statements = new ArrayList<>();
        while (!cursor.at(END) && !cursor.at(RIGHT_BRACE)) {
            statements.add(statement());
        }
        return statements;
    }

    private Command statement() {
        cursor.descend();
        Token first = cursor.peek();
        Command statement = switch (first.kind()) {
            case LEFT_BRACE -> block();
            case IF -> conditional();
            case WHILE -> loop();
            case ASSERT -> new Command.Assert(condition(cursor.next()), end(first));
            case PRINT -> print();
            case HALT -> new Command.Halt(end(cursor.next()));
            case NAME -> assignment();
            case SEMICOLON ->
                skipStatement(cursor.expected("a statement").withHint("remove the `;`, or write `{}` to do nothing"));
            default -> skipStatement(cursor.expected("a statement"));
        };
        cursor.ascend(1);
        return statement;
    }

    private Command block() {
        Token opener = cursor.next();
        List<Command> statements = statements();
        cursor.close(opener);
        return new Command.Sequence(statements, cursor.spanFrom(opener));
    }

    private Command conditional() {
        Token first = cursor.next();
        Expr condition = condition(first);
        Command thenBranch = statement();
        Command elseBranch = cursor.accept(ELSE) ? statement() : new Command.Skip(cursor.gap());
        return new Command.If(condition, thenBranch, elseBranch, cursor.spanFrom(first));
    }

    private Command loop() {
        Token first = cursor.next();
        Expr condition = condition(first);
        Command body = statement();
        return new Command.While(condition, Optional.empty(), Optional.empty(), body, cursor.spanFrom(first));
    }

    private Expr condition(Token keyword) {
        Token opener = cursor.peek();
        if (!cursor.accept(LEFT_PAREN)) {
            cursor.report(
                    cursor.expected("`(` after " + keyword.describe()).withHint("put the condition in parentheses"));
            return expressions.expression();
        }
        Expr condition = expressions.expression();
        if (cursor.at(EQUAL)) {
            cursor.recover(RIGHT_PAREN, cursor.expected("`)`").withHint("compare with `==`"));
        } else {
            cursor.close(opener);
        }
        return condition;
    }

    private Command print() {
        Token first = cursor.next();
        cursor.expect(LEFT_PAREN, "after `print`");
        List<Expr.Var> variables = new ArrayList<>();
        if (!cursor.at(RIGHT_PAREN)) {
            do {
                Expr printed = expressions.expression();
                if (printed instanceof Expr.Var variable) {
                    variables.add(variable);
                } else {
                    cursor.error(
                            printed.span(),
                            "`print` takes variables, not expressions",
                            "assign the value to a variable first");
                }
            } while (cursor.accept(COMMA));
        }
        cursor.expect(RIGHT_PAREN, "after the variables");
        return new Command.Print(variables, end(first));
    }

    private Command assignment() {
        Token first = cursor.peek();
        Token second = cursor.peek(1);
        if (first.isWord("for") && second.is(LEFT_PAREN)) {
            return skipStatement(
                    Diagnostic.syntax(first.span(), "there is no `for` loop").withHint("use `while`"));
        }
        if (second.is(NAME)) {
            return skipStatement(Diagnostic.syntax(first.span(), "there are no declarations")
                    .withHint("a variable exists once it is assigned: write `" + second.text() + " = …;`"));
        }
        Name target = cursor.name("a variable");
        if (!cursor.accept(EQUAL)) {
            String hint = Spelling.didYouMean(target.text(), second.is(ASSIGN) ? List.of() : STATEMENT_WORDS)
                    .orElse("an assignment is `" + target.text() + " = …;`");
            return skipStatement(
                    cursor.expected("`=` after " + first.describe()).withHint(hint));
        }
        Expr value = expressions.expression();
        return new Command.Assign(target, value, end(first));
    }

    /** Reads the closing {@code ;} and gives the statement's span. */
    private Span end(Token first) {
        if (!cursor.accept(SEMICOLON)) {
            if (cursor.startsLine() || cursor.at(RIGHT_BRACE) || cursor.at(END)) {
                cursor.error(cursor.gap(), "expected `;` at the end of the statement", "add `;` here");
            } else {
                cursor.recover(SEMICOLON, cursor.expected("an operator or `;`"));
            }
        }
        return cursor.spanFrom(first);
    }

    private Command skipStatement(Diagnostic error) {
        cursor.report(error);
        int open = 0;
        while (!cursor.at(END) && !cursor.at(LEFT_BRACE) && !cursor.at(RIGHT_BRACE)) {
            open += cursor.at(LEFT_PAREN) ? 1 : cursor.at(RIGHT_PAREN) ? -1 : 0;
            cursor.skip();
            if (open <= 0 && cursor.previous().is(SEMICOLON)) {
                break;
            }
        }
        return new Command.Skip(error.span());
    }
}
