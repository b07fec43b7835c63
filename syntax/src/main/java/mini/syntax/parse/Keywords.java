package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mini.syntax.tree.Language;

/** The reserved words of each language. */
final class Keywords {
    private Keywords() {}

    static Map<String, TokenKind> of(Language language) {
        List<TokenKind> kinds = switch (language) {
            case MINIIMP, SIMP -> List.of(TRUE, FALSE, IF, THEN, ELSE, WHILE, DO, SKIP, AND, NOT);
            case CURLY -> List.of(TRUE, FALSE, IF, ELSE, WHILE, ASSERT, PRINT, HALT, RAND);
            case MINIFUN, MICROCAML, EXP, LAMBDA ->
                List.of(TRUE, FALSE, IF, THEN, ELSE, FUN, LET, LETFUN, IN, AND, OR, NOT);
        };
        Map<String, TokenKind> words = new HashMap<>();
        kinds.forEach(kind -> words.put(kind.name().toLowerCase(Locale.ROOT), kind));
        if (language == Language.MICROCAML) {
            words.put("eq0", EQ0);
            words.put("equals0", EQ0);
        }
        return words;
    }

    static List<String> soft(Language language) {
        return switch (language) {
            case MINIIMP ->
                List.of(
                        "def",
                        "main",
                        "with",
                        "input",
                        "output",
                        "as",
                        "or",
                        "invariant",
                        "variant",
                        "forall",
                        "exists");
            case SIMP -> List.of("or", "invariant", "variant", "forall", "exists");
            case CURLY -> List.copyOf(Declarations.KEYWORDS);
            case MICROCAML -> List.of("rec", "int", "bool");
            case MINIFUN -> List.of("int", "bool");
            case EXP, LAMBDA -> List.of();
        };
    }

    /**
     * Turns a keyword into a name throughout a program that binds it, if the course's grammar does not reserve it.
     * Church encodings bind {@code true}, {@code not} and {@code if}.
     */
    static void releaseBound(List<Token> tokens, Language language) {
        if (language != Language.LAMBDA && language != Language.MICROCAML) {
            return;
        }
        Set<TokenKind> releasable = language == Language.LAMBDA
                ? Set.of(TRUE, FALSE, IF, THEN, ELSE, FUN, LET, LETFUN, IN, AND, OR, NOT)
                : Set.of(LETFUN, AND, OR, NOT);
        Set<String> bound = new HashSet<>();
        boolean binding = false;
        for (Token token : tokens) {
            boolean word =
                    !token.text().isEmpty() && Character.isLetter(token.text().charAt(0));
            if (binding && word && releasable.contains(token.kind())) {
                bound.add(token.text());
            } else if (!token.is(NAME)) {
                binding = token.is(LAMBDA) || ((token.is(FUN) || token.is(LET)) && !bound.contains(token.text()));
            }
        }
        tokens.replaceAll(token -> bound.contains(token.text()) ? new Token(NAME, token.text(), token.span()) : token);
    }
}
