package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mini.syntax.assertion.Annotations;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;

/**
 * The parsers' position in the tokens, and their way of recovering from errors: a parser reports, carries on with a
 * guess, and stays silent until it has read a few tokens without trouble.
 */
final class Cursor {
    private static final int TOKENS_TO_RECOVER = 3;
    private static final int RECOVERY_LOOKAHEAD = 12;
    private static final Set<TokenKind> STRUCTURE = EnumSet.of(
            SEMICOLON,
            DOUBLE_SEMICOLON,
            ASSIGN,
            IF,
            THEN,
            ELSE,
            WHILE,
            DO,
            LET,
            LETFUN,
            IN,
            FUN,
            LEFT_PAREN,
            RIGHT_PAREN,
            LEFT_BRACE,
            RIGHT_BRACE,
            END);

    /** Ends a parse that has gone past its limit of nesting. */
    static final class TooDeep extends RuntimeException {
        TooDeep() {
            super(null, null, false, false);
        }
    }

    final SourceText source;
    final Language language;
    final Strictness strictness;
    final Annotations.Builder annotations = new Annotations.Builder();
    boolean awaitsElse;
    private final List<Token> tokens = new ArrayList<>();
    private final Problems problems;
    private final int maxNesting;
    private final Set<TokenKind> kindsRead = EnumSet.noneOf(TokenKind.class);
    private int index;
    private int quietUntil;
    private int nesting;

    Cursor(
            SourceText source,
            Language language,
            List<Token> all,
            Strictness strictness,
            Problems problems,
            int maxNesting) {
        this.maxNesting = maxNesting;
        this.source = source;
        this.language = language;
        this.strictness = strictness;
        this.problems = problems;
        for (Token token : all) {
            if (!token.is(COMMENT)) {
                tokens.add(token);
            }
        }
        int end = tokens.isEmpty() ? 0 : tokens.getLast().span().end();
        tokens.add(new Token(END, "", new Span(end, end)));
    }

    Token peek() {
        return tokens.get(index);
    }

    Token peek(int ahead) {
        return tokens.get(Math.clamp(index + ahead, 0, tokens.size() - 1));
    }

    Token previous() {
        return peek(-1);
    }

    boolean at(TokenKind kind) {
        return peek().is(kind);
    }

    Token next() {
        Token token = peek();
        if (!token.is(END)) {
            kindsRead.add(token.kind());
            index++;
        }
        return token;
    }

    boolean accept(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            next();
        }
        return found;
    }

    /** Drops a token while recovering. */
    void skip() {
        next();
        quietUntil = index + 1;
    }

    /** From a token to the last one read. */
    Span spanFrom(Token first) {
        int start = first.span().start();
        return new Span(start, Math.max(start, previous().span().end()));
    }

    /** The place just after the last token read, where something is missing. */
    Span gap() {
        int end = index == 0 ? 0 : previous().span().end();
        return new Span(end, end);
    }

    int errorCount() {
        return problems.errorCount();
    }

    boolean hasRead(TokenKind kind) {
        return kindsRead.contains(kind);
    }

    boolean startsLine() {
        return index == 0
                || source.line(previous().span().start())
                        < source.line(peek().span().start());
    }

    void report(Diagnostic diagnostic) {
        if (index >= quietUntil) {
            problems.add(diagnostic);
        }
        if (diagnostic.isError()) {
            quietUntil = index + TOKENS_TO_RECOVER;
        }
    }

    void error(Span span, String message, String hint) {
        report(Diagnostic.syntax(span, message).withHint(hint));
    }

    /** An error that {@code replacement} in place of the span mends. */
    void error(Span span, String message, String hint, String replacement) {
        report(Diagnostic.syntax(span, message).withHint(hint).withFix(span, replacement));
    }

    /** Reports an error that no earlier one can have caused, even while recovering. */
    void reportAnyway(Diagnostic error) {
        quietUntil = 0;
        report(error);
    }

    /** Reports that the next token stands where {@code right} should, and reads it as if it were that. */
    void replace(Diagnostic error, String hint, String right) {
        boolean touches = index > 0 && previous().span().end() == peek().span().start();
        String space = touches && at(COLON) ? " " : "";
        report(error.withHint(hint).withFix(peek().span(), space + right));
        skip();
    }

    Diagnostic expected(String what) {
        return Diagnostic.syntax(peek().span(), "expected " + what + ", but found " + peek().describe());
    }

    void expect(TokenKind kind, String where) {
        if (accept(kind)) {
            return;
        }
        Diagnostic error = expected("`" + kind.spelling() + "` " + where);
        if (at(NAME)
                && Spelling.nearest(peek().text(), List.of(kind.spelling())).isPresent()) {
            replace(error, "did you mean `" + kind.spelling() + "`?", kind.spelling());
        } else if ((kind == THEN || kind == DO) && (at(THEN) || at(DO) || at(COLON))) {
            String grouping =
                    language.isImperative() && at(COLON) ? ", and put `( )` around a body of several commands" : "";
            replace(error, "write `" + kind.spelling() + "` for " + peek().describe() + grouping, kind.spelling());
        } else {
            recover(kind, error);
        }
    }

    /** Reports a missing token, then skips to it if it is near, or else goes on as if it were there. */
    void recover(TokenKind kind, Diagnostic error) {
        report(error);
        for (int ahead = 0; ahead < RECOVERY_LOOKAHEAD; ahead++) {
            if (peek(ahead).is(kind)) {
                index += ahead;
                skip();
                return;
            }
            if (STRUCTURE.contains(peek(ahead).kind())) {
                return;
            }
        }
    }

    void close(Token opener) {
        TokenKind closer = opener.is(LEFT_PAREN) ? RIGHT_PAREN : RIGHT_BRACE;
        if (!accept(closer)) {
            recover(closer, expected("`" + closer.spelling() + "`").withNote(opener.span(), "to close this"));
        }
    }

    Name name(String what) {
        if (at(NAME)) {
            Token token = next();
            return new Name(token.text(), token.span());
        }
        Token found = peek();
        if (Keywords.of(language).containsKey(found.text())) {
            report(expected(what).withHint(found.describe() + " is a reserved word: choose another name"));
            skip();
        } else {
            report(expected(what));
        }
        return new Name("?", found.span());
    }

    void descend() {
        Cancellation.poll();
        if (++nesting > maxNesting) {
            throw new TooDeep();
        }
    }

    void ascend(int levels) {
        nesting -= levels;
    }
}
