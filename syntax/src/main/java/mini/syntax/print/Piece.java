package mini.syntax.print;

/** One step of what a printer asks of its {@link Layout}. A soft break's text stands there if it is not taken. */
record Piece(Kind kind, String text) {
    enum Kind {
        TEXT,
        SOFT_BREAK,
        HARD_BREAK,
        /** A hard break where the printer has none, so the one line that follows is indented further. */
        CONTINUATION,
        BLANK_LINE,
        BEGIN,
        END,
        INDENT,
        DEDENT
    }

    static Piece of(Kind kind) {
        return new Piece(kind, "");
    }

    static Piece text(String text) {
        return new Piece(Kind.TEXT, text);
    }

    boolean isBreak() {
        return kind == Kind.SOFT_BREAK || isForcedBreak();
    }

    boolean isForcedBreak() {
        return kind == Kind.HARD_BREAK || kind == Kind.CONTINUATION || kind == Kind.BLANK_LINE;
    }

    boolean isSpace() {
        return kind == Kind.TEXT && text.isBlank();
    }

    boolean isCode() {
        return kind == Kind.TEXT && !text.isBlank();
    }
}
