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
    private static final String STATEMENTS =
            "a statement is `x = e;`, `if`, `while`, `assert`, `print`, `halt` or a block";
    private static final List<String> STATEMENT_WORDS = List.of("if", "while", "assert", "print", "halt");

    private final Cursor cursor;
    private final ExprParser expressions;
    private final Declarations declarations;

    CurlyParser(Cursor cursor) {
        this.cursor = cursor;
        this.expressions = new ExprParser(cursor);
        this.declarations = new Declarations(cursor);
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
        declarations.checkReads(body);
        return new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty());
    }

    private List<Command> statements() {
        List<Command> statements = new ArrayList<>();
        while (!cursor.at(END) && !cursor.at(RIGHT_BRACE)) {
            statements.add(atDeclaration() ? declaration() : statement());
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
            case ELSE ->
                skipStatement(Diagnostic.syntax(first.span(), "this `else` has no `if`")
                        .withHint(
                                "a branch is one statement: put `{ }` around a longer one, and no `;` after the `}`"));
            default -> skipStatement(cursor.expected("a statement"));
        };
        cursor.ascend(1);
        return statement;
    }

    /** The keywords stay usable as names, since no name can follow a variable. */
    private boolean atDeclaration() {
        return cursor.at(NAME)
                && Declarations.KEYWORDS.contains(cursor.peek().text())
                && cursor.peek(1).is(NAME);
    }

    /** {@code var x, y = 1;} is the sequence of its initialisers. */
    private Command declaration() {
        Token keyword = cursor.next();
        cursor.strictness.refuse(
                keyword.span(), "declarations", "a variable exists once it is assigned: write `x = …;`");
        List<Command> initialisers = new ArrayList<>();
        List<Name> unset = new ArrayList<>();
        do {
            Token first = cursor.peek();
            Name name = cursor.name("a variable");
            declarations.declare(name);
            if (cursor.accept(EQUAL)) {
                Expr value = expressions.expression();
                initialisers.add(new Command.Assign(name, value, cursor.spanFrom(first)));
            } else {
                unset.add(name);
            }
        } while (cursor.accept(COMMA));
        Command declaration = new Command.Sequence(initialisers, end(keyword));
        declarations.leaveUnset(declaration, unset);
        return declaration;
    }

    private Command block() {
        Token opener = cursor.next();
        declarations.openBlock();
        List<Command> statements = statements();
        declarations.closeBlock();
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
            Diagnostic error = cursor.expected("`)`").withHint("compare with `==`");
            cursor.recover(RIGHT_PAREN, error.withFix(cursor.peek().span(), "=="));
        } else if (cursor.at(FAT_ARROW)) {
            cursor.recover(
                    RIGHT_PAREN,
                    cursor.expected("`)`")
                            .withHint("write `>=`")
                            .withFix(cursor.peek().span(), ">="));
        } else {
            cursor.close(opener);
        }
        return condition;
    }

    private Command print() {
        Token first = cursor.next();
        if (!cursor.accept(LEFT_PAREN)) {
            return skipStatement(cursor.expected("`(` after `print`").withHint("write `print(x);`"));
        }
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
        if (atDeclaration()) {
            return skipStatement(
                    Diagnostic.syntax(first.span(), "a declaration cannot be the body of an `if` or a loop")
                            .withHint("put `{ }` around it"));
        }
        Name target = cursor.name("a variable");
        if (!cursor.accept(EQUAL)) {
            String message = "expected a statement, but " + first.describe() + " is not followed by `=`";
            Diagnostic error = Diagnostic.syntax(first.span(), message).withHint(STATEMENTS);
            return skipStatement(Spelling.corrected(error, target.text(), STATEMENT_WORDS));
        }
        declarations.assign(target);
        Expr value = expressions.expression();
        return new Command.Assign(target, value, end(first));
    }

    /** Reads the closing {@code ;} and gives the statement's span. */
    private Span end(Token first) {
        if (!cursor.accept(SEMICOLON)) {
            if (cursor.startsLine() || cursor.at(RIGHT_BRACE) || cursor.at(END)) {
                cursor.error(cursor.gap(), "expected `;` at the end of the statement", "add `;` here", ";");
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
