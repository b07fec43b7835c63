package mini.semantics.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.text.Typography;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** Splits one line into tokens. It never fails: a stray character is a symbol that no parser expects. */
final class Lexer {
    /** Each symbol, then its other spellings. */
    private static final List<String> SPELLINGS = List.of(
            "↦ |-> |→",
            "⊢ |- ⊦",
            "⇓ ==> ⇩ ↓",
            "→* ->* -->* →^* ->^*",
            "→ -> -->",
            "⇒ =>",
            ":=",
            "≤ <=",
            "≥ >=",
            "≠ != <>",
            "= ==",
            "∧ && /\\",
            "∨ || \\/",
            "λ \\",
            "¬ ! ~",
            "… ... ⋮",
            "• ● ◦",
            "∅ ⌀",
            "∪ ⋃",
            "∈ ∊");

    private static final int LONGEST_SYMBOL = 4;
    private static final Map<String, String> SYMBOLS = new HashMap<>();

    static {
        for (String row : SPELLINGS) {
            String[] spellings = row.split(" ", -1);
            for (String spelling : spellings) {
                SYMBOLS.put(spelling, spellings[0]);
            }
        }
    }

    private final String source;
    private final Language language;
    private final String text;

    /** For each character of the text, and for its end, the offset in the source. */
    private final int[] offsets;

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    private Lexer(String source, Span span, Language language) {
        this.source = source;
        this.language = language;
        StringBuilder plain = new StringBuilder();
        this.offsets = new int[3 * span.length() + 1];
        for (int at = span.start(); at < span.end(); ) {
            int c = source.codePointAt(at);
            int from = plain.length();
            if (c < 128) {
                plain.append((char) c);
            } else {
                plain.append(Typography.plain(c));
            }
            for (int i = from; i < plain.length(); i++) {
                offsets[i] = at;
            }
            at += Character.charCount(c);
        }
        offsets[plain.length()] = span.end();
        this.text = plain.toString();
    }

    static List<Token> tokenize(String source, Span span, Language language) {
        Lexer lexer = new Lexer(source, span, language);
        while (lexer.position < lexer.text.length()) {
            lexer.next();
        }
        return withoutOperationMarks(lexer.tokens);
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    private void next() {
        int start = position;
        int c = text.codePointAt(position);
        if (isSpace(c)) {
            position++;
        } else if (isDigit(c)) {
            while (isDigit(at(position))) {
                position++;
            }
            add(Token.Kind.NUMBER, text.substring(start, position), start);
        } else if (startsWord(c) || (c == '\'' && startsWord(at(position + 1)))) {
            word(start);
        } else {
            symbol(start);
        }
    }

    private int at(int index) {
        return index < text.length() ? text.codePointAt(index) : ' ';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private boolean startsWord(int c) {
        return c == '_' || (Character.isLetter(c) && (c != 'λ' || language.isImperative()));
    }

    private void word(int start) {
        boolean numbered = false;
        for (int c = at(position);
                startsWord(c)
                        || Character.isDigit(c)
                        || c == '\''
                        || Character.getType(c) == Character.NON_SPACING_MARK
                        || (c == '#' && isDigit(at(position + 1)));
                c = at(position)) {
            char written = source.charAt(offsets[position]);
            numbered |= c == '#' || (written >= '₀' && written <= '₉');
            position += Character.charCount(c);
        }
        String word = Typography.plain(text.substring(start, position).replace("#", ""));
        add(numbered ? Token.Kind.NUMBERED_WORD : Token.Kind.WORD, word, start);
    }

    private void symbol(int start) {
        // In `<x, s>=> 1` the `>` closes a configuration.
        boolean closes = text.startsWith(">=>", start) || text.startsWith(">==>", start);
        for (int end = Math.min(text.length(), start + LONGEST_SYMBOL); end > start && !closes; end--) {
            String symbol = SYMBOLS.get(text.substring(start, end));
            if (symbol != null) {
                position = end;
                add(Token.Kind.SYMBOL, symbol, start);
                return;
            }
        }
        position += Character.charCount(text.codePointAt(start));
        // A message quotes the token, and must not control the terminal.
        boolean isControl = Character.isISOControl(text.charAt(start));
        add(Token.Kind.SYMBOL, isControl ? "\uFFFD" : text.substring(start, position), start);
    }

    private void add(Token.Kind kind, String spelling, int start) {
        tokens.add(new Token(kind, spelling, new Span(offsets[start], offsets[position])));
    }

    /** The place of {@code 𝒪(+)} already says that it is the operation, so it is read as {@code +}. */
    private static List<Token> withoutOperationMarks(List<Token> tokens) {
        List<Token> kept = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            boolean marked = tokens.get(i).is("O")
                    && i + 3 < tokens.size()
                    && tokens.get(i + 1).is("(")
                    && tokens.get(i + 3).is(")")
                    && (tokens.get(i + 2).kind() == Token.Kind.SYMBOL
                            || List.of("op", "and", "or", "not")
                                    .contains(tokens.get(i + 2).text()));
            kept.add(tokens.get(marked ? i + 2 : i));
            i += marked ? 3 : 0;
        }
        return kept;
    }
}
