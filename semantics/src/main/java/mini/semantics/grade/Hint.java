package mini.semantics.grade;

/** What to write on a line, counted from 1. Unlike a mark, it gives that much of the answer away. */
public record Hint(int line, String message) {}
