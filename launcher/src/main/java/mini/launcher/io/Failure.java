package mini.launcher.io;

/** Ends a command. Its message is the whole text for standard error. */
public final class Failure extends RuntimeException {
    private final Exit exit;
    private final String text;

    public Failure(Exit exit, String text) {
        super(text, null, false, false);
        this.exit = exit;
        this.text = text;
    }

    public static Failure usage(String message) {
        return new Failure(Exit.CALL_AT_FAULT, "mini: error: " + message + "\n");
    }

    public static Failure limit(String message) {
        return new Failure(Exit.NO_ANSWER, "mini: error: " + message + "\n");
    }

    public static Failure outOfMemory() {
        return limit("out of memory");
    }

    public Exit exit() {
        return exit;
    }

    public String text() {
        return text;
    }
}
