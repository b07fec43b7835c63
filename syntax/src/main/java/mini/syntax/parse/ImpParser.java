package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Remedies;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** MiniImp and SIMP programs. */
final class ImpParser {
    private static final String HEADER = "a MiniImp program starts with `def main with input x output y as`";
    private static final String COMMANDS = "a command is `x := a`, `skip`, `if … then … else …` or `while … do …`";
    private static final List<String> COMMAND_WORDS = List.of("skip", "if", "while");

    private final Cursor cursor;
    private final ExprParser expressions;
    private final AnnotationParser annotations;
    private final IndentationCheck indentation;

    ImpParser(Cursor cursor) {
        this.cursor = cursor;
        this.expressions = new ExprParser(cursor);
        this.annotations = new AnnotationParser(cursor);
        this.indentation = new IndentationCheck(cursor);
    }

    Program.Imperative program() {
        Optional<Program.Header> header =
                cursor.language == Language.MINIIMP ? Optional.of(header()) : Optional.empty();
        if (cursor.peek().isWord("def") && cursor.peek(1).isWord("main")) {
            cursor.error(
                    cursor.peek().span(),
                    "a SIMP program has no header",
                    "remove it, or " + Remedies.choose(Language.MINIIMP));
            header();
        }
        List<Assertion> leading = annotations.row();
        Command body = sequence();
        cursor.annotations.surround(leading, body, List.of());
        Optional<Expr> precondition = cursor.annotations.takePrecondition(body).flatMap(Assertions::asExpr);
        Optional<Expr> postcondition =
                cursor.annotations.takePostcondition(body).flatMap(Assertions::asExpr);
        while (!cursor.at(END)) {
            skipUnexpected();
            annotations.row();
        }
        return new Program.Imperative(header, precondition, body, postcondition);
    }

    private Program.Header header() {
        if (startsCommand() && !cursor.peek().isWord("def")) {
            cursor.report(cursor.expected("`def main`")
                    .withHint(HEADER + "; for a bare command, " + Remedies.choose(Language.SIMP)));
            return new Program.Header(new Name("?"), new Name("?"));
        }
        headerWords("def", "main", "with", "input");
        Name input = cursor.name("the input variable");
        headerWords("output");
        Name output = cursor.name("the output variable");
        headerWords("as");
        return new Program.Header(input, output);
    }

    private void headerWords(String... words) {
        for (String word : words) {
            if (cursor.peek().isWord(word)) {
                cursor.next();
            } else {
                cursor.report(cursor.expected("`" + word + "`").withHint(HEADER));
                boolean laterWord = List.of("main", "with", "input", "output", "as")
                        .contains(cursor.peek().text());
                if (!startsCommand() && !laterWord) {
                    cursor.skip();
                }
            }
        }
    }

    private Command sequence() {
        Token first = cursor.peek();
        List<Command> commands = new ArrayList<>();
        do {
            Token start = cursor.peek();
            commands.add(command());
            indentation.checkFollower(start);
            cursor.annotations.surround(List.of(), commands.getLast(), annotations.row());
        } while (separator());
        cursor.annotations.surround(List.of(), commands.getLast(), annotations.row());
        int end = Math.max(first.span().start(), indentation.endOfLastCommand());
        return commands.size() == 1
                ? commands.getFirst()
                : new Command.Sequence(commands, new Span(first.span().start(), end));
    }

    /** Reads what stands between two commands, and says whether another follows. */
    private boolean separator() {
        if (cursor.accept(SEMICOLON)) {
            if (endsSequence()) {
                cursor.strictness.refuse(cursor.previous().span(), "a `;` after the last command", "remove the `;`");
            }
        } else if (startsCommand() && !endsSequence()) {
            cursor.error(cursor.gap(), "expected `;` between two commands", "add `;` here", ";");
        } else if (!endsSequence()) {
            Diagnostic error = cursor.expected("an operator or `;`");
            cursor.report(Spelling.corrected(error, cursor.peek().text(), List.of("else", "and", "or")));
            skipToNextCommand();
        }
        return !endsSequence();
    }

    private boolean endsSequence() {
        return cursor.at(END)
                || cursor.at(ELSE)
                || cursor.at(RIGHT_PAREN)
                || cursor.at(RIGHT_BRACE)
                || (annotations.atAssertion() && !annotations.precedeCommand());
    }

    private boolean startsCommand() {
        return switch (cursor.peek().kind()) {
            case SKIP, IF, WHILE, LEFT_BRACE -> true;
            case LEFT_PAREN -> cursor.startsLine();
            case NAME ->
                cursor.peek(1).is(ASSIGN)
                        || (cursor.startsLine() && cursor.peek(1).is(EQUAL));
            default -> false;
        };
    }

    private void skipToNextCommand() {
        for (int open = 0; !cursor.at(END); cursor.skip()) {
            if (open == 0 && (endsSequence() || startsCommand() || cursor.accept(SEMICOLON))) {
                return;
            }
            open += cursor.at(LEFT_PAREN) ? 1 : cursor.at(RIGHT_PAREN) ? -1 : 0;
        }
    }

    /** Recovers from a token that ended a sequence but closes nothing. */
    private void skipUnexpected() {
        Token token = cursor.peek();
        if (token.is(ELSE)) {
            cursor.error(
                    token.span(),
                    "this `else` has no `if`",
                    "an `else` branch is one command: group a longer one with `( )`");
        } else if (token.is(RIGHT_PAREN) || token.is(RIGHT_BRACE)) {
            cursor.error(
                    token.span(), "this " + token.describe() + " closes nothing", "remove it, or add the missing `(`");
        } else {
            cursor.report(cursor.expected("the end of the program"));
        }
        cursor.skip();
        cursor.accept(SEMICOLON);
        if (!endsSequence()) {
            sequence();
        }
    }

    private Command command() {
        cursor.descend();
        List<Assertion> leading = annotations.precedeCommand() ? annotations.row() : List.of();
        Token first = cursor.peek();
        Command command = switch (first.kind()) {
            case SKIP -> new Command.Skip(cursor.next().span());
            case IF -> conditional();
            case WHILE -> loop();
            case LEFT_PAREN, LEFT_BRACE -> group();
            case NAME -> assignment();
            default -> {
                cursor.report(missingCommand());
                yield new Command.Skip(first.span());
            }
        };
        if (!first.is(IF) && !first.is(WHILE)) {
            indentation.closeBodies();
        }
        cursor.annotations.surround(leading, command, List.of());
        cursor.ascend(1);
        return command;
    }

    private Diagnostic missingCommand() {
        Diagnostic error = cursor.expected("a command");
        if (cursor.at(SEMICOLON) && cursor.previous().is(SEMICOLON)) {
            return error.withHint("remove the `;`").withFix(cursor.peek().span(), "");
        } else if (cursor.at(SEMICOLON) && !cursor.peek(1).is(END)) {
            return error.withHint("remove the `;`, or write `skip` to do nothing");
        }
        return error.withHint(
                cursor.at(SEMICOLON) || endsSequence() ? "the command that does nothing is `skip`" : COMMANDS);
    }

    private Command assignment() {
        Token first = cursor.peek();
        Name target = cursor.name("a variable");
        if (cursor.at(EQUAL)) {
            cursor.error(
                    cursor.peek().span(),
                    "expected `:=`, but found `=`",
                    "write `" + target.text() + " := …` to assign",
                    ":=");
            cursor.skip();
        } else if (!cursor.accept(ASSIGN)) {
            String message = "expected a command, but " + first.describe() + " is not followed by `:=`";
            Diagnostic error = Diagnostic.syntax(first.span(), message).withHint(COMMANDS);
            cursor.report(Spelling.corrected(error, target.text(), COMMAND_WORDS));
            while (!cursor.at(SEMICOLON) && !cursor.at(LEFT_PAREN) && !endsSequence() && !startsCommand()) {
                cursor.skip();
            }
            return new Command.Skip(first.span());
        }
        Expr value = expressions.integer();
        return new Command.Assign(target, value, cursor.spanFrom(first));
    }

    private Command conditional() {
        Token first = cursor.next();
        Expr condition = expressions.condition();
        expectAfterCondition(THEN);
        int errors = cursor.errorCount();
        Command thenBranch = sequence();
        if (!cursor.at(ELSE) && cursor.errorCount() > errors) {
            // The error in the branch may be a misspelt `else`.
            return thenBranch;
        } else if (!cursor.at(ELSE)) {
            cursor.awaitsElse |= cursor.at(END) && cursor.errorCount() == 0;
            cursor.report(Diagnostic.syntax(first.span(), "this `if` has no `else`")
                    .withHint("`else` is required: write `else skip` to do nothing"));
            return thenBranch;
        }
        Command elseBranch = body(cursor.next());
        return new Command.If(condition, thenBranch, elseBranch, cursor.spanFrom(first));
    }

    private Command loop() {
        Token first = cursor.next();
        Expr condition = expressions.condition();
        Optional<Assertion> invariant = annotations.invariant();
        Optional<Assertion> variant = annotations.variant();
        expectAfterCondition(DO);
        Command body = body(first);
        Command.While loop = new Command.While(
                condition,
                invariant.flatMap(Assertions::asExpr),
                variant.flatMap(Assertions::asExpr),
                body,
                cursor.spanFrom(first));
        cursor.annotations.loop(loop, invariant, variant);
        return loop;
    }

    private void expectAfterCondition(TokenKind keyword) {
        String word = keyword.spelling();
        Diagnostic error = cursor.expected("`" + word + "` after the condition");
        if (cursor.at(LEFT_BRACE)
                && keyword == DO
                && annotations.atAssertion()
                && !cursor.peek(2).is(EQUAL)) {
            cursor.recover(keyword, error.withHint("write `while b invariant I do …`, with no braces around I"));
        } else if (cursor.at(LEFT_BRACE)) {
            cursor.report(error.withHint("write `" + word + " ( … )` for `{ … }`"));
        } else if (startsCommand() || cursor.at(LEFT_PAREN)) {
            cursor.report(error.withHint("add `" + word + "` before the body").withFix(cursor.gap(), " " + word));
        } else {
            cursor.expect(keyword, "after the condition");
        }
    }

    private Command body(Token keyword) {
        Token first = cursor.peek();
        Command body = command();
        indentation.endBody(keyword, first);
        return body;
    }

    private Command group() {
        Token opener = cursor.next();
        if (opener.is(LEFT_BRACE)) {
            cursor.error(opener.span(), "commands are grouped with `( )`, not `{ }`", "write `( … )`");
        }
        Command inner = sequence();
        while (cursor.at(ELSE)) {
            skipUnexpected();
        }
        cursor.close(opener);
        return inner;
    }
}
