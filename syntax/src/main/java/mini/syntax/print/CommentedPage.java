package mini.syntax.print;

import java.math.BigInteger;
import java.util.List;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** A page that puts each comment of the source back before the node that followed it, and keeps blank lines. */
final class CommentedPage extends Page {
    private final SourceText source;
    private final List<Token> tokens;
    private int next;

    /** The {@link #mark} after the last comment that ended its line. */
    private int closedLine = Integer.MIN_VALUE;

    CommentedPage(SourceText source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    @Override
    public void reach(int offset) {
        boolean afterBlankLine = false;
        for (; next < tokens.size() && tokens.get(next).span().start() <= offset; next++) {
            Token token = tokens.get(next);
            boolean followsParenthesis = next > 0 && tokens.get(next - 1).kind() == TokenKind.LEFT_PAREN;
            afterBlankLine = linesBefore(next) > 1 || (afterBlankLine && followsParenthesis);
            if (token.kind() == TokenKind.COMMENT) {
                comment(token, afterBlankLine);
            } else if (token.span().start() == offset
                    && afterBlankLine
                    && followsHardBreak()
                    && token.kind() != TokenKind.RIGHT_BRACE) {
                blankLine();
            }
        }
    }

    /** Keeps the base and the separators of a Curly literal. */
    @Override
    public void number(BigInteger value, Span span) {
        String written = source.text(span);
        text(written.matches("-?[0-9][0-9]*+[_a-zA-Z]\\w*+") ? written : value.toString());
    }

    private void comment(Token comment, boolean afterBlankLine) {
        String text = comment.text().replaceAll("\r\n?", "\n").stripTrailing();
        boolean endsLine = next + 1 == tokens.size() || linesBefore(next + 1) > 0;
        if (next > 0 && linesBefore(next) == 0 && endsLine && mark() != closedLine) {
            appendToLine(text);
        } else {
            if (endsLine) {
                hardLine();
            }
            if (afterBlankLine && followsHardBreak()) {
                blankLine();
            }
            text((needsSpace() ? " " : "") + text + (endsLine ? "" : " "));
        }
        if (endsLine) {
            closedLine = mark();
            hardLine();
        }
    }

    private int linesBefore(int index) {
        return index == 0
                ? 0
                : source.line(tokens.get(index).span().start())
                        - source.line(tokens.get(index - 1).span().end());
    }
}
