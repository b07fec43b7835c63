package mini.core;

import java.util.List;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** An error or a warning. A warning's status is success. */
public sealed interface Problem {
    Problem INTERRUPTED = limit("interrupted");
    Problem TOO_DEEP = limit("the program nests too deep");

    Status status();

    String message();

    /** {@code details} are lines to show below it: the calls that led there, or how to repeat the run. */
    record Located(Status status, SourceText source, Diagnostic diagnostic, List<String> details) implements Problem {
        @Override
        public String message() {
            return diagnostic.message();
        }
    }

    record General(Status status, String message) implements Problem {}

    static Problem at(SourceText source, Diagnostic diagnostic) {
        return at(source, diagnostic, List.of());
    }

    static Problem at(SourceText source, Diagnostic diagnostic, List<String> details) {
        return new Located(Status.of(diagnostic), source, diagnostic, details);
    }

    static List<Problem> all(SourceText source, List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(diagnostic -> at(source, diagnostic)).toList();
    }

    static Problem usage(String message) {
        return new General(Status.CALL_AT_FAULT, message);
    }

    static Problem limit(String message) {
        return new General(Status.NO_ANSWER, message);
    }

    static Problem warning(String message) {
        return new General(Status.SUCCESS, message);
    }
}
