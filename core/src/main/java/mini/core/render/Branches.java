package mini.core.render;

/** The left margin of a line of an outline. Deep levels are numbered, not indented, to keep the output linear. */
record Branches(String own, String below, long level) {
    static final Branches ROOT = new Branches("", "", 1);

    private static final int INDENTED_LEVELS = 24;

    Branches child(boolean isLast) {
        return level < INDENTED_LEVELS
                ? new Branches(below + (isLast ? "└ " : "├ "), below + (isLast ? "  " : "│ "), level + 1)
                : new Branches(below + "(" + (level + 1) + ") ", below, level + 1);
    }
}
