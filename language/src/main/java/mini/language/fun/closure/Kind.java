package mini.language.fun.closure;

import org.jspecify.annotations.Nullable;

/** What a variable has held so far, and so how a closure or a waiting call keeps its value. */
public enum Kind {
    /** A small integer, kept as a {@code long}. */
    NUMBER,
    /** Any other value. */
    REFERENCE,
    /** Kept as both, with a null reference for a number. */
    EITHER;

    /** The narrowest that admits the value, and all that {@code known} admits. */
    public static Kind widen(@Nullable Kind known, boolean isNumber) {
        Kind kind = isNumber ? NUMBER : REFERENCE;
        return known == null || known == kind ? kind : EITHER;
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
