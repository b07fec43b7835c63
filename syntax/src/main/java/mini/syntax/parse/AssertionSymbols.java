package mini.syntax.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.syntax.tree.Span;

/** The symbols that only assertions have. In a command they stay mistakes, with the lexer's hints. */
final class AssertionSymbols {
    private static final Map<String, TokenKind> KINDS = Map.of(
            "^", TokenKind.POWER,
            "∀", TokenKind.FORALL,
            "∃", TokenKind.EXISTS,
            "<=>", TokenKind.IFF,
            "<==>", TokenKind.IFF,
            "<->", TokenKind.IFF,
            "⇔", TokenKind.IFF,
            "⟺", TokenKind.IFF,
            "↔", TokenKind.IFF,
            "==>", TokenKind.FAT_ARROW);

    private boolean isInside;
    private int tokensSeen;

    AssertionSymbols(boolean startsInside) {
        this.isInside = startsInside;
    }

    boolean isOpenAfter(List<Token> before) {
        for (; tokensSeen < before.size(); tokensSeen++) {
            Token token = before.get(tokensSeen);
            isInside = switch (token.kind()) {
                case LEFT_BRACE -> true;
                case RIGHT_BRACE, DO, ASSIGN, SEMICOLON -> false;
                default -> isInside || token.isWord("invariant") || token.isWord("variant");
            };
        }
        return isInside;
    }

    /** The symbol at {@code start}, if the tokens before it leave an assertion open. */
    Optional<Token> at(String text, int start, List<Token> before) {
        if (!isOpenAfter(before)) {
            return Optional.empty();
        }
        return KINDS.entrySet().stream()
                .filter(symbol -> text.startsWith(symbol.getKey(), start))
                .findFirst()
                .map(symbol -> new Token(
                        symbol.getValue(),
                        symbol.getKey(),
                        new Span(start, start + symbol.getKey().length())));
    }
}
