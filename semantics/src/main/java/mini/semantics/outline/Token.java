package mini.semantics.outline;

import mini.syntax.tree.Span;

/** A word, a number or a symbol, in one spelling of the many that are read. */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        NUMBER,
        WORD,
        /** A word such as {@code e₁} or {@code e#1}, which the evaluators use only for abbreviations. */
        NUMBERED_WORD,
        SYMBOL,
        END
    }

    boolean is(String spelling) {
        return text.equals(spelling);
    }

    boolean isWord() {
        return kind == Kind.WORD || kind == Kind.NUMBERED_WORD;
    }

    boolean isArrow() {
        return is("→") || is("⇒") || is("⇓");
    }

    int nesting() {
        return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
    }
}
