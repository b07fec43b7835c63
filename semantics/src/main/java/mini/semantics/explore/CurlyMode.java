package mini.semantics.explore;

/** The course's two extensions. */
public record CurlyMode(Integers integers, boolean propagatesUninitialized) {
    public static final CurlyMode PLAIN = new CurlyMode(Integers.UNBOUNDED, false);

    public enum Integers {
        UNBOUNDED,
        WRAP32,
        TRAP32
    }
}
