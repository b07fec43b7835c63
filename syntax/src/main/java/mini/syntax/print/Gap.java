package mini.syntax.print;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import mini.syntax.parse.TokenKind;
import mini.syntax.print.Piece.Kind;

/**
 * What a printer put between two tokens of the source: spaces, breaks, the edges of groups, and punctuation of its own.
 * Comments go in at three places, so that they stay beside their token and break no group that they need not.
 */
final class Gap {
    private final List<Piece> pieces;
    private final TokenKind previous;
    private final TokenKind next;
    private final List<Piece> beforePunctuation = new ArrayList<>();
    private final List<Piece> afterPunctuation = new ArrayList<>();
    private final List<Piece> beforeNext = new ArrayList<>();
    private boolean lineIsClosed;

    Gap(List<Piece> pieces, TokenKind previous, TokenKind next) {
        this.pieces = pieces;
        this.previous = previous;
        this.next = next;
    }

    boolean canFollowPrevious() {
        return !lineIsClosed && beforeNext.isEmpty();
    }

    /** Adds a comment on the previous token. One that ends the line lets a {@code ;} go first. */
    void follow(String comment, boolean endsLine, boolean afterSemicolon) {
        boolean touchesBrace = !endsLine && next == RIGHT_BRACE && last(Piece::isBreak) < 0;
        (endsLine || afterSemicolon ? afterPunctuation : beforePunctuation)
                .add(Piece.text(" " + comment + (touchesBrace ? " " : "")));
        lineIsClosed = endsLine;
    }

    /** Adds a comment on the next token. */
    void precede(String comment, int linesBefore, boolean endsLine) {
        if (linesBefore > 0) {
            beforeNext.add(forcedBreak(closesBlock()));
        }
        if (linesBefore > 1) {
            beforeNext.add(Piece.of(Kind.BLANK_LINE));
        }
        beforeNext.add(Piece.text(comment + (endsLine ? "" : " ")));
        if (endsLine) {
            beforeNext.add(forcedBreak(false));
        }
    }

    /** A blank line is kept only where a line ends anyway. */
    void writeTo(List<Piece> out, boolean wantsBlankLine) {
        int punctuated = endOfPunctuation();
        int leading = Math.max(punctuated, startOfNext());
        out.addAll(beforePunctuation);
        out.addAll(pieces.subList(0, punctuated));
        out.addAll(afterPunctuation);
        int lineEnd = lineIsClosed ? endOfLine(punctuated, leading) : leading;
        out.addAll(pieces.subList(punctuated, lineEnd));
        if (lineIsClosed) {
            out.add(forcedBreak(false));
        }
        out.addAll(pieces.subList(lineEnd, leading));
        if (!beforeNext.isEmpty() && wouldTouch(out)) {
            out.add(Piece.text(" "));
        }
        out.addAll(beforeNext);
        boolean lineEnds = beforeNext.isEmpty()
                ? lineIsClosed || last(Piece::isForcedBreak) >= 0
                : beforeNext.getLast().isBreak();
        if (wantsBlankLine && lineEnds) {
            out.add(Piece.of(Kind.BLANK_LINE));
        }
        out.addAll(pieces.subList(leading, pieces.size()));
    }

    /** After a {@code ;}, or else after the added parentheses that stay on the previous token's line. */
    private int endOfPunctuation() {
        int semicolon = last(piece -> piece.text().startsWith(";"));
        if (semicolon >= 0) {
            return semicolon + 1;
        }
        int end = 0;
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).isBreak()) {
                return end;
            }
            end = pieces.get(i).isCode() ? i + 1 : end;
        }
        return last(piece -> piece.text().equals(")")) + 1;
    }

    /** At the first break, so that the groups which end before it can stay on their line. */
    private int endOfLine(int from, int to) {
        int end = from;
        while (end < to && !pieces.get(end).isBreak() && !pieces.get(end).isCode()) {
            end++;
        }
        return end;
    }

    /** Before the groups and parentheses that the next token starts; inside the block that it ends. */
    private int startOfNext() {
        int dedent = last(piece -> piece.kind() == Kind.DEDENT);
        if (closesBlock() && last(Piece::isBreak) > dedent && dedent >= 0) {
            return dedent;
        }
        int lastBreak = last(Piece::isBreak);
        return 1 + (lastBreak >= 0 ? lastBreak : last(piece -> piece.isSpace() || piece.kind() == Kind.END));
    }

    private boolean closesBlock() {
        return next == RIGHT_PAREN || next == RIGHT_BRACE;
    }

    /** Where the printer has no break, the rest of the phrase is indented, unless it lines up with its start. */
    private Piece forcedBreak(boolean isInsideBlock) {
        boolean linesUp = closesBlock()
                || next == THEN
                || next == ELSE
                || next == LEFT_BRACE
                || (previous == ELSE && next == IF)
                || previous == END
                || (previous.isInfix() && previous != EQUAL);
        boolean continues = last(Piece::isBreak) < 0 && (isInsideBlock || !linesUp);
        return Piece.of(continues ? Kind.CONTINUATION : Kind.HARD_BREAK);
    }

    private static boolean wouldTouch(List<Piece> out) {
        for (Piece piece : out.reversed()) {
            if (piece.isBreak()) {
                return false;
            } else if (piece.kind() == Kind.TEXT) {
                return !piece.text().endsWith(" ") && !piece.text().equals("(");
            }
        }
        return false;
    }

    private int last(Predicate<Piece> test) {
        int index = pieces.size() - 1;
        while (index >= 0 && !test.test(pieces.get(index))) {
            index--;
        }
        return index;
    }
}
