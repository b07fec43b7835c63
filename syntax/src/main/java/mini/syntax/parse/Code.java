package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** The tokens without the comments, for questions about a text that may not parse. */
final class Code {
    private static final Token OUTSIDE = new Token(END, "", Span.NONE);

    private final List<Token> tokens = new ArrayList<>();

    Code(List<Token> all) {
        for (Token token : all) {
            if (!token.is(COMMENT)) {
                tokens.add(token);
            }
        }
    }

    int size() {
        return tokens.size();
    }

    /** Before the first token and after the last there is {@code END}. */
    Token get(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : OUTSIDE;
    }

    /** Whether no space stands between this token and the next. */
    boolean touchesNext(int index) {
        return index + 1 < size()
                && get(index).span().end() == get(index + 1).span().start();
    }

    /** The names that the text itself binds or assigns. */
    Set<String> variables(Language language) {
        if (!language.isImperative()) {
            return boundNames();
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < size(); i++) {
            boolean isInHeader = get(i - 1).isWord("input") || get(i - 1).isWord("output");
            if (get(i).is(NAME) && (isInHeader || get(i + 1).is(language == Language.CURLY ? EQUAL : ASSIGN))) {
                names.add(get(i).text());
            }
        }
        return names;
    }

    /** The names that some {@code fun}, {@code let} or {@code letfun} binds, whatever its scope. */
    Set<String> boundNames() {
        Set<String> names = new HashSet<>();
        boolean binding = false;
        int open = 0;
        for (Token token : tokens) {
            switch (token.kind()) {
                case FUN, LAMBDA, LET, LETFUN -> {
                    binding = true;
                    open = 0;
                }
                case NAME -> {
                    // The `rec` of `let rec f` is a keyword.
                    if (binding && !token.isWord("rec")) {
                        names.add(token.text());
                    }
                }
                case LEFT_PAREN -> open++;
                case RIGHT_PAREN -> open--;
                // In `fun (f : int -> int) x -> …`, the first arrow does not end the parameters.
                default -> binding &= open > 0;
            }
        }
        return names;
    }
}
