package mini.semantics.explore;

/** The course's two extensions. */
public record CurlyMode(Integers integers, boolean propagatesUninitialized) {
    public enum Integers {
        UNBOUNDED,
        WRAP32,
        TRAP32
    }
}
