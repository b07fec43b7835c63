package mini.syntax.parse;

import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** A token. In a word or a number, {@code text} is in plain characters, so it may differ from the source. */
public record Token(TokenKind kind, String text, Span span) {
    boolean is(TokenKind other) {
        return kind == other;
    }

    /** Whether this is a word that is special in one position and an ordinary name elsewhere. */
    boolean isWord(String word) {
        return kind == TokenKind.NAME && text.equals(word);
    }

    String describe() {
        return kind == TokenKind.END ? "the end of the program" : "`" + Wording.shorten(text, 40) + "`";
    }
}
