package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.function.Consumer;
import mini.compiler.machine.Step;
import mini.core.RuntimeValue;
import mini.core.run.Run;
import mini.syntax.text.SourceText;

/** Writes a MiniRISC trace as it comes, an instruction at a time. */
public final class RiscTraceWriter {
    private final SourceText source;
    private final boolean isJson;
    private final Consumer<String> lines;
    private long steps;

    public RiscTraceWriter(SourceText source, boolean isJson, Consumer<String> lines) {
        this.source = source;
        this.isJson = isJson;
        this.lines = lines;
    }

    public void write(Step step) {
        steps++;
        lines.accept(isJson ? json(step) : text(step));
    }

    /** The last line is what {@code run} prints. */
    public void finish(BigInteger output) {
        Run.Answer answer = new Run.Returned(new RuntimeValue.Int(output));
        lines.accept(isJson ? RunView.json(answer) : RunView.text(answer));
    }

    /** Its line in the file, its label, the instruction and what it changed. */
    private String text(Step step) {
        String effect = switch (step.effect()) {
            case Step.Nothing _ -> "";
            case Step.Wrote(String register, BigInteger value) -> register + " = " + value;
            case Step.Stored(BigInteger address, BigInteger value) -> "M[" + address + "] = " + value;
            case Step.Jumped(String label) -> "to " + label;
        };
        int line = source.line(step.instruction().span().start());
        return "%4s  %-6s %-24s %s"
                .formatted(
                        String.valueOf(line), step.label(), step.instruction().text(), effect)
                .replaceAll("\\p{Cc}", "\uFFFD")
                .stripTrailing();
    }

    private String json(Step step) {
        return Json.of(json -> {
            json.beginObject().name("step").value(steps).name("label").value(step.label());
            json.name("instruction").value(step.instruction().text());
            Json.span(json, step.instruction().span(), source);
            effect(json, step.effect());
            json.endObject();
        });
    }

    private static void effect(JsonWriter json, Step.Effect effect) throws IOException {
        switch (effect) {
            case Step.Nothing _ -> {}
            case Step.Wrote(String register, BigInteger value) ->
                json.name("register").value(register).name("value").jsonValue(value.toString());
            case Step.Stored(BigInteger address, BigInteger value) ->
                json.name("address").jsonValue(address.toString()).name("value").jsonValue(value.toString());
            case Step.Jumped(String label) -> json.name("target").value(label);
        }
    }
}
