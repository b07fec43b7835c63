package mini.language.fun.closure;

/** What a variable has held so far, and so how a closure or a waiting call keeps its value. */
public enum Kind {
    /** A small integer, kept as a {@code long}. */
    NUMBER,
    /** Any other value. */
    REFERENCE,
    /** Kept as both, with a null reference for a number. */
    EITHER;

    public static Kind of(boolean isNumber) {
        return isNumber ? NUMBER : REFERENCE;
    }

    public Kind or(Kind other) {
        return this == other ? this : EITHER;
    }

    public boolean admits(boolean isNumber) {
        return this == EITHER || isNumber == (this == NUMBER);
    }

    public boolean hasNumber() {
        return this != REFERENCE;
    }

    public boolean hasReference() {
        return this != NUMBER;
    }
}
