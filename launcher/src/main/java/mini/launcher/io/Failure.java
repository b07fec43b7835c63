package mini.launcher.io;

import java.io.PrintWriter;
import java.io.StringWriter;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;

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
        return limit("out of memory; if the program does end, set MINI_MEMORY to more megabytes");
    }

    public static Failure tooDeep() {
        return limit("the program nests too deep");
    }

    /** For whatever ended a command's thread. A user never sees a Java stack trace without asking. */
    public static Failure of(Throwable cause, Streams streams) {
        return switch (cause) {
            case Failure failure -> failure;
            case Stuck stuck
            when stuck.reason().kind() == Diagnostic.Kind.LIMIT ->
                limit(stuck.reason().message());
            case OutOfMemoryError _ -> outOfMemory();
            case StackOverflowError _ -> tooDeep();
            default -> {
                StringWriter trace = new StringWriter();
                cause.printStackTrace(new PrintWriter(trace));
                String detail =
                        streams.variable("MINI_DEBUG").isPresent() ? trace.toString() : "set MINI_DEBUG=1 for details";
                yield limit("internal error, which is a fault in mini; " + detail);
            }
        };
    }

    public Exit exit() {
        return exit;
    }

    public String text() {
        return text;
    }
}
