package mini.syntax.tree;

/** The prefix operators. */
public enum UnaryOperator {
    NEGATE("-"),
    /** Curly's {@code +e}. */
    PLUS("+"),
    NOT("not"),
    /** Micro-OCaml's {@code eq0 e}. */
    IS_ZERO("eq0");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
