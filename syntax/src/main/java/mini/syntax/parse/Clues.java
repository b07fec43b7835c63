package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** What a text's tokens say about its language. They say it of a text with mistakes too, which a trial parse would not. */
final class Clues {
    private static final Set<String> CURLY_WORDS = Set.of("while", "print", "assert", "halt", "var", "int", "bool");

    private static final Set<String> ZERO_TESTS = Set.of("eq0", "equals0");

    private final Code code;

    Clues(SourceText source) {
        this.code = new Code(Lexer.tokenize(source.text(), Language.MINIFUN, new Problems(source)));
    }

    /** Empty for a text such as {@code 1 + x}, which several languages share. */
    Optional<Language> language() {
        if (any(i -> code.get(i).isWord("def") && code.get(i + 1).isWord("main"))) {
            return Optional.of(Language.MINIIMP);
        }
        boolean assigns = has(ASSIGN);
        boolean binds = assigns ? isBinder(0) && (has(IN) || !code.get(0).is(LET)) : any(this::isBinder);
        if (binds) {
            return Optional.of(isMicroCaml() ? Language.MICROCAML : Language.MINIFUN);
        } else if (assigns) {
            return Optional.of(Language.SIMP);
        } else if (isCurly()) {
            return Optional.of(Language.CURLY);
        } else if (hasWord("skip") || hasWord("while") || (has(SEMICOLON) && has(THEN))) {
            return Optional.of(Language.SIMP);
        }
        return isMicroCaml() ? Optional.of(Language.MICROCAML) : Optional.empty();
    }

    boolean hasLambda() {
        return has(LAMBDA);
    }

    /** An imperative program may have a variable called {@code let}, but no name follows a variable. */
    private boolean isBinder(int index) {
        Token token = code.get(index);
        Token next = code.get(index + 1);
        boolean keyword = token.is(FUN) || token.is(LET) || token.is(LETFUN);
        return token.is(LAMBDA) || (keyword && (next.is(NAME) || next.is(LEFT_PAREN)));
    }

    private boolean isMicroCaml() {
        Set<String> bound = code.boundNames();
        return has(DOUBLE_SEMICOLON)
                || any(i -> code.get(i).is(LET)
                        && code.get(i + 1).isWord("rec")
                        && code.get(i + 2).is(NAME))
                || any(i -> ZERO_TESTS.contains(code.get(i).text())
                        && !bound.contains(code.get(i).text())
                        && startsArgument(i + 1));
    }

    /** In {@code eq0 + 1}, the word is a variable that the caller sets. */
    private boolean startsArgument(int index) {
        return switch (code.get(index).kind()) {
            case NAME, NUMBER, TRUE, FALSE, LEFT_PAREN, NOT, IF, LET, FUN -> true;
            case MINUS -> code.touchesNext(index) && !code.touchesNext(index - 1);
            default -> false;
        };
    }

    private boolean isCurly() {
        if (has(THEN) || hasKeyword("skip") || (hasKeyword("do") && hasWord("while") && !has(LEFT_BRACE))) {
            return false;
        }
        // A text that starts with a brace is more likely a Hoare triple.
        boolean hasStatements =
                has(SEMICOLON) || (has(LEFT_BRACE) && !code.get(0).is(LEFT_BRACE));
        return any(i -> code.get(i).isWord("rand") && code.get(i + 3).is(COMMA))
                || (hasStatements && any(this::startsStatement));
    }

    private boolean startsStatement(int index) {
        Token token = code.get(index);
        return token.is(IF)
                || (token.is(NAME)
                        && (CURLY_WORDS.contains(token.text())
                                || code.get(index + 1).is(EQUAL)));
    }

    private boolean has(TokenKind kind) {
        return any(i -> code.get(i).is(kind));
    }

    private boolean hasWord(String word) {
        return any(i -> code.get(i).isWord(word));
    }

    /** A word of SIMP, which Curly would allow as a variable. */
    private boolean hasKeyword(String word) {
        return hasWord(word)
                && !any(i -> code.get(i).isWord(word) && code.get(i + 1).is(EQUAL));
    }

    private boolean any(IntPredicate test) {
        return IntStream.range(0, code.size()).anyMatch(test);
    }
}
