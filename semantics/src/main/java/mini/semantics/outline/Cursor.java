package mini.semantics.outline;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import mini.semantics.judgment.Phrase;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** A place in the tokens of a line, or of a part of one. */
final class Cursor {
    final Vocabulary words;
    final Language language;

    /** Whether the judgment is about types, so that annotations count and tables hold types. */
    final boolean typed;

    private final List<Token> tokens;
    private final Token end;
    private int position;

    Cursor(List<Token> tokens, int endOffset, Vocabulary words, boolean typed) {
        this.tokens = tokens;
        this.end = new Token(Token.Kind.END, "", new Span(endOffset, endOffset));
        this.words = words;
        this.language = words.language();
        this.typed = typed;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : end;
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    int remaining() {
        return Math.max(0, tokens.size() - position);
    }

    /** Whether the next token is that symbol or keyword. */
    boolean at(String spelling) {
        return peek().is(spelling) && !words.isReleased(spelling);
    }

    boolean accept(String... spellings) {
        for (String spelling : spellings) {
            if (at(spelling)) {
                position++;
                return true;
            }
        }
        return false;
    }

    void expect(String... spellings) {
        if (!accept(spellings)) {
            throw expected("`" + spellings[0] + "`");
        }
    }

    Unreadable expected(String what) {
        Token token = peek();
        return new Unreadable(
                token.span(), "expected " + what + (remaining() == 0 ? " here" : ", but found `" + token.text() + "`"));
    }

    /** How far ahead the first such token outside brackets is, or -1. The search ends where the enclosing bracket does. */
    int find(Predicate<Token> wanted) {
        return find(0, wanted);
    }

    int find(int from, Predicate<Token> wanted) {
        for (int ahead = from, open = 0; ahead < remaining() && open >= 0; ahead++) {
            if (open == 0 && wanted.test(peek(ahead))) {
                return ahead;
            }
            open += peek(ahead).nesting();
        }
        return -1;
    }

    /** The first token that is not an opening parenthesis, from that far ahead. */
    int pastParentheses(int from) {
        int ahead = from;
        while (peek(ahead).is("(")) {
            ahead++;
        }
        return ahead;
    }

    /** The tokens between two distances ahead. */
    Cursor slice(int from, int to, boolean typedThere) {
        return new Cursor(
                tokens.subList(position + from, position + to), peek(to).span().start(), words, typedThere);
    }

    Cursor rest(int from) {
        return slice(from, remaining(), typed);
    }

    /** Reads all that remains. */
    Phrase whole(Function<Cursor, Phrase> parser) {
        Phrase phrase = parser.apply(this);
        expectEnd();
        return phrase;
    }

    void expectEnd() {
        if (remaining() > 0) {
            throw new Unreadable(peek().span(), "did not expect `" + peek().text() + "` here");
        }
    }
}
