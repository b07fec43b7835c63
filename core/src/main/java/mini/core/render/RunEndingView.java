package mini.core.render;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import mini.semantics.prove.ConcreteRun;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.print.Symbols;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** Says how a real run ended. */
final class RunEndingView {
    private RunEndingView() {}

    static String text(ConcreteRun.Ending ending, SourceText source, Symbols symbols) {
        return switch (ending) {
            case ConcreteRun.Finished(State state) -> "ends in " + state;
            case ConcreteRun.Failed(Diagnostic error) ->
                "fails at " + source.location(error.span()) + ": " + error.message();
            case ConcreteRun.Diverged(Span loop) ->
                "never ends: it comes back to the loop at " + source.location(loop) + " in the same state";
            case ConcreteRun.Endless(List<Assertion> invariants) ->
                invariants.isEmpty()
                        ? "never ends: a loop's test can never be false"
                        : invariants.stream()
                                .map(it -> "`" + AssertionPrinter.text(it, symbols) + "`")
                                .collect(joining(
                                        " and ",
                                        "never ends, by the invariant" + (invariants.size() > 1 ? "s " : " "),
                                        ""));
            case ConcreteRun.Unfinished _ -> "goes on";
        };
    }

    static void json(JsonWriter json, ConcreteRun.Ending ending, SourceText source) throws IOException {
        json.beginObject();
        switch (ending) {
            case ConcreteRun.Finished(State state) -> Json.state(json.name("final"), state.toMap());
            case ConcreteRun.Failed(Diagnostic error) -> Json.diagnostic(json.name("error"), error, source);
            case ConcreteRun.Diverged _, ConcreteRun.Endless _ ->
                json.name("diverges").value(true);
            case ConcreteRun.Unfinished _ -> {}
        }
        json.endObject();
    }

    /** The arguments that make {@code mini run} repeat it. */
    static String replay(State start, Program.Imperative program) {
        return program.header()
                .map(header -> "input " + start.get(header.input().text()).orElseThrow())
                .orElseGet(() -> start.toMap().entrySet().stream()
                        .map(variable -> "--set " + variable.getKey() + "=" + variable.getValue())
                        .collect(joining(" ")));
    }
}
