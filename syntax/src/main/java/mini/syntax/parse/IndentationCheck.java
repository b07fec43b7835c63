package mini.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** Warns when a command is laid out as part of a loop body or an {@code else} branch, which is one command only. */
final class IndentationCheck {
    private static final int TAB_WIDTH = 8;

    /** A body without parentheses: its {@code while} or {@code else}, and its first token. */
    private record Body(Token keyword, Token first) {}

    private final Cursor cursor;
    private final SourceText source;

    /** The bodies that end with the command just read, the innermost first. */
    private final List<Body> ended = new ArrayList<>();

    private int endOfLastCommand;

    IndentationCheck(Cursor cursor) {
        this.cursor = cursor;
        this.source = cursor.source;
    }

    /** A command was read that has no body at its end. */
    void closeBodies() {
        ended.clear();
        endOfLastCommand = cursor.previous().span().end();
    }

    int endOfLastCommand() {
        return endOfLastCommand;
    }

    void endBody(Token keyword, Token first) {
        if (!first.is(TokenKind.LEFT_PAREN)) {
            ended.add(new Body(keyword, first));
        }
    }

    /** Looks at what follows the command that began at {@code start} and has just been read. */
    void checkFollower(Token start) {
        Token follower = cursor.peek(1);
        boolean isCommand = switch (follower.kind()) {
            case NAME, SKIP, IF, WHILE, LEFT_PAREN -> true;
            default -> false;
        };
        if (!isCommand || !cursor.at(TokenKind.SEMICOLON)) {
            return;
        }
        for (Body body : ended) {
            if (looksInside(follower, body, start)) {
                String part = body.keyword().is(TokenKind.WHILE) ? "loop body" : "`else` branch";
                cursor.report(Diagnostic.warning(
                                follower.span(),
                                "this command is indented like part of the " + part + ", but it comes after it")
                        .withHint("the " + part + " at line " + line(body.keyword())
                                + " is one command: put `( )` around all that belongs to it, or indent this less"));
                return;
            }
        }
    }

    private boolean looksInside(Token follower, Body body, Token start) {
        boolean bodyOnOwnLine = line(body.first()) > line(body.keyword());
        if (line(follower) == line(cursor.peek())) {
            return bodyOnOwnLine && line(follower) == line(body.first());
        }
        int column = indentation(follower);
        boolean deeper = column > column(start) && column > indentation(body.keyword());
        return deeper && (!bodyOnOwnLine || column >= column(body.first()));
    }

    private int line(Token token) {
        return source.line(token.span().start());
    }

    private int column(Token token) {
        return width(token, false);
    }

    private int indentation(Token token) {
        return width(token, true);
    }

    private int width(Token token, boolean leadingSpaceOnly) {
        int width = 0;
        for (int i = source.lineSpan(line(token)).start(); i < token.span().start(); i++) {
            char c = source.text().charAt(i);
            if (leadingSpaceOnly && c != '\t' && !Character.isSpaceChar(c)) {
                break;
            }
            width += c == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
        }
        return width;
    }
}
