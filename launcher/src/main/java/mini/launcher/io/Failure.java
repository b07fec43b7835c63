package mini.launcher.io;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Result;
import mini.core.Status;
import mini.core.render.ProblemView;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;

/** Ends a command. Its message is the whole text for standard error. */
public final class Failure extends RuntimeException {
    public static final Problem OUT_OF_MEMORY =
            Problem.limit("out of memory; if the program does end, set MINI_MEMORY to more megabytes");

    private static final String ERROR = "error: ";

    private final Status status;
    private final String text;

    public Failure(Status status, String text) {
        super(text, null, false, false);
        this.status = status;
        this.text = text;
    }

    public static Failure of(List<Problem> problems, Streams streams) {
        return new Failure(Result.failed(problems).status(), streams.text(problems));
    }

    private static Failure of(Problem problem) {
        return new Failure(problem.status(), ProblemView.text(List.of(problem), false));
    }

    public static Failure usage(String message) {
        return of(Problem.usage(message));
    }

    public static Failure limit(String message) {
        return of(Problem.limit(message));
    }

    static Failure outOfMemory() {
        return of(OUT_OF_MEMORY);
    }

    /** For whatever ended a command's thread. A user never sees a Java stack trace without asking. */
    public static Failure of(Throwable cause, Streams streams) {
        return switch (cause) {
            case Failure failure -> failure;
            case Refusal refusal -> of(refusal.problems(), streams);
            case Stuck stuck
            when stuck.reason().kind() == Diagnostic.Kind.LIMIT ->
                limit(stuck.reason().message());
            case OutOfMemoryError _ -> outOfMemory();
            case StackOverflowError _ -> of(Problem.TOO_DEEP);
            default -> {
                StringWriter trace = new StringWriter();
                cause.printStackTrace(new PrintWriter(trace));
                String detail =
                        streams.variable("MINI_DEBUG").isPresent() ? trace.toString() : "set MINI_DEBUG=1 for details";
                yield limit("internal error, which is a fault in mini; " + detail);
            }
        };
    }

    /** The first line of the text, without the word that marks it as an error. */
    public String reason() {
        String line = text.lines().findFirst().orElse("");
        int mark = line.indexOf(ERROR);
        return mark < 0 ? line : line.substring(mark + ERROR.length());
    }

    public Status status() {
        return status;
    }

    public String text() {
        return text;
    }
}
