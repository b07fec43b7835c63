package mini.semantics.grade;

import java.util.Locale;

/** Of a line or a file, from best to worst. */
public enum Verdict {
    RIGHT,
    /** It has a hole, or cannot be checked until one is filled. */
    OPEN,
    WRONG;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
