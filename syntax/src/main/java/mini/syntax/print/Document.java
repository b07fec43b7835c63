package mini.syntax.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import mini.syntax.print.Piece.Kind;
import mini.syntax.text.Cancellation;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** Records what a printer writes, so that comments can be put in before the lines are broken. */
final class Document implements Layout {
    private final SourceText source;
    private final List<Piece> pieces = new ArrayList<>();

    Document(SourceText source) {
        this.source = source;
    }

    List<Piece> pieces() {
        return pieces;
    }

    @Override
    public void text(String text) {
        Cancellation.poll();
        pieces.add(Piece.text(text));
    }

    /** Keeps the base and the separators of a Curly literal. */
    @Override
    public void number(BigInteger value, Span span) {
        String written = source.text(span);
        text(written.matches("-?[0-9][0-9]*+[_a-zA-Z]\\w*+") ? written : value.toString());
    }

    @Override
    public void line() {
        pieces.add(new Piece(Kind.SOFT_BREAK, " "));
    }

    @Override
    public void tightLine() {
        pieces.add(Piece.of(Kind.SOFT_BREAK));
    }

    @Override
    public void hardLine() {
        pieces.add(Piece.of(Kind.HARD_BREAK));
    }

    @Override
    public void beginGroup() {
        pieces.add(Piece.of(Kind.BEGIN));
    }

    @Override
    public void endGroup() {
        pieces.add(Piece.of(Kind.END));
    }

    @Override
    public void indent() {
        pieces.add(Piece.of(Kind.INDENT));
    }

    @Override
    public void dedent() {
        pieces.add(Piece.of(Kind.DEDENT));
    }
}
