package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mini.core.Problem;
import mini.core.Status;
import mini.syntax.text.DiagnosticRenderer;

/** Problems as a terminal shows them. */
public final class ProblemView {
    private ProblemView() {}

    public static String text(List<Problem> problems, boolean colour) {
        return problems.stream().map(problem -> text(problem, colour)).collect(joining());
    }

    private static String text(Problem problem, boolean colour) {
        return switch (problem) {
            case Problem.Located it ->
                new DiagnosticRenderer(it.source(), colour).render(it.diagnostic())
                        + it.details().stream().map(line -> "  " + line + "\n").collect(joining());
            case Problem.General(Status status, String message) ->
                "mini: " + (status == Status.SUCCESS ? "warning: " : "error: ") + message + "\n";
        };
    }
}
