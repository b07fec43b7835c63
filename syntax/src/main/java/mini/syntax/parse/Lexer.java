package mini.syntax.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Typography;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** Splits text into tokens, comments included. A character that belongs to no token is reported and skipped. */
final class Lexer {
    static final String UNCLOSED_COMMENT = "this comment is never closed";
    private static final int NEGATING_STROKE = 0x0338;
    private static final Map<String, TokenKind> SYMBOLS = new HashMap<>();

    static {
        for (TokenKind kind : TokenKind.values()) {
            for (String symbol : kind.symbols()) {
                SYMBOLS.put(symbol, kind);
            }
        }
    }

    private final String text;
    private final Language language;
    private final Map<String, TokenKind> keywords;
    private final Problems problems;
    private final List<Token> tokens = new ArrayList<>();
    private final boolean hasSlideStars;
    private final AssertionSymbols assertionSymbols;
    private int position;

    private Lexer(String text, Language language, boolean isAssertion, Problems problems) {
        this.assertionSymbols = new AssertionSymbols(isAssertion);
        this.text = text;
        this.language = language;
        this.keywords = Keywords.of(language);
        this.problems = problems;
        this.hasSlideStars = text.contains("(∗") || text.contains("/∗");
    }

    static List<Token> tokenize(String text, Language language, Problems problems) {
        return tokenize(text, language, false, problems);
    }

    static List<Token> tokenize(String text, Language language, boolean isAssertion, Problems problems) {
        Lexer lexer = new Lexer(text, language, isAssertion, problems);
        while (lexer.position < text.length()) {
            lexer.next();
        }
        Keywords.releaseBound(lexer.tokens, language);
        return lexer.tokens;
    }

    private void next() {
        Cancellation.poll();
        int start = position;
        int c = text.codePointAt(position);
        if (isSpace(c)) {
            position++;
        } else if (isDigit(c)) {
            number(start);
        } else if (startsName(meaning(c))) {
            word(start);
        } else if (text.startsWith("//", start)) {
            skipWhile(next -> next != '\n' && next != '\r');
            add(TokenKind.COMMENT, start);
        } else if (isAhead("/*")) {
            blockComment(start, "*/", false);
        } else if (isAhead("(*") && language != Language.CURLY) {
            blockComment(start, "*)", true);
        } else if (!assertionSymbol(start) && !symbol(start, 2) && !symbol(start, 1)) {
            stray(start, c);
        }
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** The first character of what {@code c} stands for. */
    private static int meaning(int c) {
        return c < 128 ? c : Typography.plain(c).codePointAt(0);
    }

    private boolean startsName(int c) {
        return c == '_' || (Character.isLetter(c) && (c != 'λ' || language.isImperative()));
    }

    private boolean continuesName(int c) {
        return startsName(c)
                || Character.isDigit(c)
                || (Character.getType(c) == Character.NON_SPACING_MARK && c != NEGATING_STROKE)
                || (c == '\'' && language != Language.CURLY);
    }

    private void word(int start) {
        skipWhile(c -> continuesName(meaning(c)));
        String word = Typography.plain(text.substring(start, position));
        tokens.add(new Token(keywords.getOrDefault(word, TokenKind.NAME), word, new Span(start, position)));
    }

    private void number(int start) {
        if (language == Language.CURLY) {
            skipWhile(c -> c == '_' || (c < 128 && Character.isLetterOrDigit(c)));
        } else {
            skipWhile(Lexer::isDigit);
        }
        tokens.add(new Token(
                TokenKind.NUMBER, Typography.plain(text.substring(start, position)), new Span(start, position)));
        if (text.startsWith(".", position) && position + 1 < text.length() && isDigit(text.charAt(position + 1))) {
            position++;
            skipWhile(Lexer::isDigit);
            problems.add(Diagnostic.syntax(new Span(start, position), "numbers are integers, with no decimal point"));
        }
    }

    /** A subscript belongs to a name only: {@code 10₂} is not 102. */
    private static boolean isDigit(int c) {
        return meaning(c) >= '0' && meaning(c) <= '9' && Character.isDigit(c);
    }

    private void blockComment(int start, String closer, boolean nests) {
        position += 2;
        int open = 1;
        while (open > 0 && position < text.length()) {
            int change = isAhead(closer) ? -1 : nests && isAhead("(*") ? 1 : 0;
            open += change;
            position += change == 0 ? 1 : 2;
        }
        add(TokenKind.COMMENT, start);
        if (open > 0) {
            problems.addLast(Diagnostic.syntax(new Span(start, start + 2), UNCLOSED_COMMENT)
                    .withHint("end it with `" + closer + "`"));
        }
    }

    /** Slides print the star of a comment as {@code ∗}. */
    private boolean isAhead(String pair) {
        return text.startsWith(pair, position) || (hasSlideStars && text.startsWith(pair.replace('*', '∗'), position));
    }

    private boolean hasAssertions() {
        return language == Language.SIMP || language == Language.MINIIMP;
    }

    private boolean assertionSymbol(int start) {
        if (!hasAssertions()) {
            return false;
        }
        Optional<Token> symbol = assertionSymbols.at(text, start, tokens);
        symbol.ifPresent(token -> {
            tokens.add(token);
            position = token.span().end();
        });
        return symbol.isPresent();
    }

    private boolean symbol(int start, int length) {
        TokenKind kind = start + length <= text.length()
                ? SYMBOLS.get(Typography.plain(text.substring(start, start + length)))
                : null;
        if (kind == null || (kind == TokenKind.DOUBLE_SEMICOLON && language.isImperative())) {
            return false;
        }
        position += length;
        add(kind, start);
        return true;
    }

    private void stray(int start, int c) {
        skipWhile(next -> next == c);
        boolean isInAssertion = hasAssertions() && assertionSymbols.isOpenAfter(tokens);
        problems.addStray(Strays.describe(text, new Span(start, position), language, isInAssertion));
        // The words of a comment or a string are not code, and would only give more errors.
        if (c == '#') {
            skipWhile(next -> next != '\n' && next != '\r');
        } else if (c == '"' && position == start + 1) {
            skipWhile(next -> next != '"' && next != '\n' && next != '\r');
            skipWhile(next -> next == '"');
        }
    }

    private void skipWhile(IntPredicate test) {
        while (position < text.length() && test.test(text.codePointAt(position))) {
            position += Character.charCount(text.codePointAt(position));
        }
    }

    private void add(TokenKind kind, int start) {
        tokens.add(new Token(kind, text.substring(start, position), new Span(start, position)));
    }
}
