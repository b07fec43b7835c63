package mini.playground.answer;

/** How an answer is written: for its view, or for one of the buttons that copy it. */
public enum Format {
    VIEW,
    TEXT,
    LATEX,
    DOT;

    public static final int COLUMNS = 120;

    public static Format of(Question question) {
        return question.choice("format", values()).orElse(VIEW);
    }
}
