package mini.syntax.parse;

import java.util.List;
import java.util.Locale;

/** The kinds of token. A symbol lists its spellings, the usual one first; {@link Keywords} lists the words. */
public enum TokenKind {
    NUMBER,
    NAME,
    TRUE,
    FALSE,
    AND,
    OR,
    IF,
    THEN,
    ELSE,
    WHILE,
    DO,
    SKIP,
    FUN,
    LET,
    LETFUN,
    IN,
    EQ0,
    ASSERT,
    PRINT,
    HALT,
    RAND,
    NOT("! ~ ¬"),
    AND_THEN("&& ∧"),
    OR_ELSE("|| ∨"),
    LAMBDA("\\ λ"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    LESS("<"),
    LESS_EQUAL("<= ≤"),
    GREATER(">"),
    GREATER_EQUAL(">= ≥"),
    EQUAL("="),
    DOUBLE_EQUAL("=="),
    NOT_EQUAL("!= <> ≠"),
    ASSIGN(":="),
    COLON(":"),
    SEMICOLON(";"),
    DOUBLE_SEMICOLON(";;"),
    COMMA(","),
    DOT("."),
    ARROW("-> →"),
    FAT_ARROW("=> ⇒"),
    LEFT_PAREN("("),
    RIGHT_PAREN(")"),
    LEFT_BRACE("{"),
    RIGHT_BRACE("}"),
    /** Only in assertions, as are the next three. {@link AssertionSymbols} has their spellings. */
    POWER,
    IFF,
    FORALL,
    EXISTS,
    COMMENT,
    END;

    private final String symbols;

    TokenKind() {
        this("");
    }

    TokenKind(String symbols) {
        this.symbols = symbols;
    }

    /** Whether it can stand between two operands. */
    public boolean isInfix() {
        return switch (this) {
            case AND, OR, AND_THEN, OR_ELSE, PLUS, MINUS, STAR, SLASH, PERCENT, IFF -> true;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, DOUBLE_EQUAL, NOT_EQUAL -> true;
            default -> false;
        };
    }

    List<String> symbols() {
        return symbols.isEmpty() ? List.of() : List.of(symbols.split(" ", -1));
    }

    /** How a message names the token. */
    String spelling() {
        return symbols.isEmpty() ? name().toLowerCase(Locale.ROOT) : symbols().getFirst();
    }
}
