package mini.syntax.print;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.print.Piece.Kind;
import mini.syntax.text.Cancellation;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/**
 * Puts each comment back between the two tokens that it stood between, and keeps blank lines. It works on tokens, not
 * on the tree, so a comment cannot cross a keyword or an operator, and the printers need not know of comments.
 */
final class CommentPlacer {
    /** These end a phrase, so a comment just before one is about what precedes it. */
    private static final Set<TokenKind> CLOSERS =
            EnumSet.of(RIGHT_PAREN, RIGHT_BRACE, SEMICOLON, DOUBLE_SEMICOLON, COMMA, THEN, ELSE, DO, IN);

    /** A token or a space of the printed text, or a piece that is not text. */
    private record Part(Piece piece, int partner) {}

    private final SourceText source;
    private final List<Token> tokens;
    private final List<Piece> out = new ArrayList<>();

    private CommentPlacer(SourceText source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    static List<Piece> place(List<Piece> printed, SourceText source, List<Token> tokens, Language language) {
        CommentPlacer placer = new CommentPlacer(source, tokens);
        return placer.hasWork() ? placer.merge(placer.split(printed, language)) : printed;
    }

    private boolean hasWork() {
        for (int i = 0; i < tokens.size(); i++) {
            if (kind(i) == COMMENT || linesBefore(i) > 1) {
                return true;
            }
        }
        return false;
    }

    /** Cuts the text at the edges of its tokens. */
    private List<Part> split(List<Piece> pieces, Language language) {
        StringBuilder flat = new StringBuilder();
        pieces.forEach(piece -> flat.append(piece.isBreak() ? " " : piece.text()));
        List<Token> printed = Parser.tokens(flat.toString(), language);
        int[] partners = Alignment.partners(tokens, printed);
        List<Part> parts = new ArrayList<>();
        int next = 0;
        int offset = 0;
        int done = 0;
        for (Piece piece : pieces) {
            offset += piece.isBreak() ? 1 : piece.text().length();
            if (piece.kind() != Kind.TEXT) {
                parts.add(new Part(piece, Alignment.NONE));
                done = Math.max(done, offset);
            }
            while (done < offset) {
                boolean isToken =
                        next < printed.size() && printed.get(next).span().start() == done;
                int end = isToken ? printed.get(next).span().end() : done + 1;
                parts.add(new Part(Piece.text(flat.substring(done, end)), isToken ? partners[next++] : Alignment.NONE));
                done = end;
            }
        }
        return parts;
    }

    private List<Piece> merge(List<Part> parts) {
        List<Piece> between = new ArrayList<>();
        int previous = -1;
        for (Part part : parts) {
            if (part.partner() == Alignment.NONE) {
                between.add(part.piece());
            } else {
                Cancellation.poll();
                fill(between, previous, part.partner());
                out.add(part.piece());
                between.clear();
                previous = part.partner();
            }
        }
        between.add(Piece.of(Kind.HARD_BREAK));
        fill(between, previous, tokens.size());
        return out;
    }

    /** Writes what the printer put between two tokens, with the comments that the source has between them. */
    private void fill(List<Piece> between, int previous, int next) {
        Gap gap = new Gap(between, kind(previous), kind(next));
        boolean afterSemicolon = false;
        // The line breaks before a comment or the next token, not counting a parenthesis that is dropped.
        int lines = 0;
        for (int i = previous + 1; i < next; i++) {
            lines = Math.max(lines, linesBefore(i));
            if (kind(i) == COMMENT) {
                StringBuilder row = new StringBuilder(text(i));
                while (kind(i + 1) == COMMENT && linesBefore(i + 1) == 0) {
                    row.append(' ').append(text(++i));
                }
                boolean endsLine = i + 1 == tokens.size() || linesBefore(i + 1) > 0;
                boolean looksBack = previous >= 0 && lines == 0 && (endsLine || CLOSERS.contains(kind(i + 1)));
                if (looksBack && gap.canFollowPrevious()) {
                    gap.follow(row.toString(), endsLine, afterSemicolon);
                    keepOperatorOnItsLine(between, previous, endsLine);
                } else {
                    gap.precede(row.toString(), lines, endsLine);
                }
            }
            afterSemicolon |= kind(i) == SEMICOLON || kind(i) == DOUBLE_SEMICOLON;
            lines = kind(i) == LEFT_PAREN ? lines : 0;
        }
        boolean wantsBlankLine = Math.max(lines, linesBefore(next)) > 1 && !CLOSERS.contains(kind(next));
        gap.writeTo(out, wantsBlankLine);
    }

    /** The printers break before an operator, which would leave {@code + // why} on a line of its own. */
    private void keepOperatorOnItsLine(List<Piece> between, int previous, boolean endsLine) {
        int before = out.size() - 2;
        if (endsLine
                && before >= 0
                && out.get(before).kind() == Kind.SOFT_BREAK
                && linesBefore(previous) == 0
                && kind(previous).isInfix()
                && between.stream().noneMatch(Piece::isBreak)) {
            out.set(before, Piece.text(out.get(before).text()));
        }
    }

    private TokenKind kind(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : END;
    }

    private String text(int index) {
        return tokens.get(index)
                .text()
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .stripTrailing();
    }

    private int linesBefore(int index) {
        return index == 0 || index == tokens.size()
                ? 0
                : source.line(tokens.get(index).span().start())
                        - source.line(tokens.get(index - 1).span().end());
    }
}
