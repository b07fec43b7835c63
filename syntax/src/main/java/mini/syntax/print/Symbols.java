package mini.syntax.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** How to spell the operators of assertions: in a style, or as somebody did. */
public final class Symbols {
    private static final String LOGICAL = "¬∧∨⇒→⇔↔≤≥≠∀∃";

    private final Style style;
    private final Map<TokenKind, String> written;

    private Symbols(Style style, Map<TokenKind, String> written) {
        this.style = style;
        this.written = written;
    }

    public static Symbols of(Style style) {
        return new Symbols(style, Map.of());
    }

    /** Each operator as it is first spelled. The others get logical symbols if any is used, and ASCII if not. */
    public static Symbols usedIn(List<Token> tokens) {
        Map<TokenKind, String> written = new HashMap<>();
        boolean usesSymbols = false;
        for (Token token : tokens) {
            boolean isQuantifierWord =
                    token.text().equals("forall") || token.text().equals("exists");
            TokenKind kind = switch (token.kind()) {
                case ARROW -> TokenKind.FAT_ARROW;
                case DOUBLE_EQUAL -> TokenKind.EQUAL;
                case EXISTS -> TokenKind.FORALL;
                default -> isQuantifierWord ? TokenKind.FORALL : token.kind();
            };
            written.putIfAbsent(kind, token.text());
            usesSymbols |= token.text().length() == 1 && LOGICAL.contains(token.text());
        }
        // It may have been a factorial.
        if (isOnlyPostfix(tokens)) {
            written.remove(TokenKind.NOT);
        }
        return new Symbols(usesSymbols ? Style.of(Language.SIMP) : Style.ascii(Language.SIMP), written);
    }

    private static boolean isOnlyPostfix(List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == TokenKind.NOT) {
                return List.of(TokenKind.NAME, TokenKind.NUMBER, TokenKind.RIGHT_PAREN)
                        .contains(tokens.get(i - 1).kind());
            }
        }
        return false;
    }

    /** Whether conjunction was written {@code and}, and never as a symbol. */
    public boolean prefersWords() {
        return written.containsKey(TokenKind.AND) && !written.containsKey(TokenKind.AND_THEN);
    }

    boolean showsAllParentheses() {
        return style.allParentheses();
    }

    private boolean usesSymbols() {
        return style.symbol(BinaryOperator.AND_THEN).length() == 1;
    }

    public String of(BinaryOperator operator) {
        TokenKind kind = switch (operator) {
            case LESS_EQUAL -> TokenKind.LESS_EQUAL;
            case GREATER_EQUAL -> TokenKind.GREATER_EQUAL;
            case EQUAL -> TokenKind.EQUAL;
            case NOT_EQUAL -> TokenKind.NOT_EQUAL;
            case AND_THEN -> TokenKind.AND_THEN;
            case OR_ELSE -> TokenKind.OR_ELSE;
            case IMPLIES -> TokenKind.FAT_ARROW;
            default -> null;
        };
        return kind == null ? operator.symbol() : written.getOrDefault(kind, style.symbol(operator));
    }

    String not() {
        String symbol = written.getOrDefault(TokenKind.NOT, style.symbol(UnaryOperator.NOT));
        return symbol.equals("not") ? "not " : symbol;
    }

    String iff() {
        return written.getOrDefault(TokenKind.IFF, usesSymbols() ? "⇔" : "<=>");
    }

    String quantifier(boolean isUniversal) {
        if (written.getOrDefault(TokenKind.FORALL, usesSymbols() ? "∀" : "forall")
                        .length()
                == 1) {
            return isUniversal ? "∀" : "∃";
        }
        return isUniversal ? "forall " : "exists ";
    }
}
