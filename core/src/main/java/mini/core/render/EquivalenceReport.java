package mini.core.render;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import mini.core.prove.Equiv;
import mini.semantics.prove.Equivalence;
import mini.syntax.print.Symbols;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;

/** The verdict on two programs, with its proof, its witness or what was tried. */
public record EquivalenceReport(Equivalence outcome, SourceText first, SourceText second, Symbols symbols) {
    public EquivalenceReport(Equiv.Answer answer) {
        this(answer.outcome(), answer.first(), answer.second(), answer.symbols());
    }

    /** For a check that was stopped from outside. */
    public static String jsonOfStopped() {
        return Json.of(
                json -> unknown(json.beginObject().name("verdict"), List.of()).endObject());
    }

    public static String textOfStopped() {
        return unknown(List.of());
    }

    private static String unknown(List<String> attempts) {
        return attempts.stream().map(attempt -> attempt + "\n").collect(joining("", "unknown\n", ""));
    }

    private static JsonWriter unknown(JsonWriter json, List<String> attempts) throws IOException {
        json.value("unknown").name("witness").nullValue().name("tried").beginArray();
        for (String attempt : attempts) {
            json.value(attempt);
        }
        return json.endArray();
    }

    public String text() {
        return switch (outcome) {
            case Equivalence.Equivalent(String proof) -> "equivalent\n" + proof + "\n";
            case Equivalence.Unknown(List<String> attempts) -> unknown(attempts);
            case Equivalence.Different it ->
                "different\nfrom " + it.start()
                        + (it.step().isPresent()
                                ? ", after " + Wording.count(it.step().getAsLong(), "step")
                                : "") + ":\n" + line(it.first(), first) + line(it.second(), second);
        };
    }

    private String line(Equivalence.Run run, SourceText source) {
        return "  " + source.name() + " "
                + run.ending()
                        .map(ending -> RunEndingView.text(ending, source, symbols))
                        .orElse("goes on to " + run.state())
                + "\n";
    }

    public String json() {
        return Json.of(json -> {
            json.beginObject().name("verdict");
            switch (outcome) {
                case Equivalence.Equivalent(String proof) ->
                    json.value("equivalent")
                            .name("witness")
                            .nullValue()
                            .name("proof")
                            .value(proof);
                case Equivalence.Unknown(List<String> attempts) -> unknown(json, attempts);
                case Equivalence.Different it -> {
                    Json.state(
                            json.value("different").name("witness"), it.start().toMap());
                    if (it.step().isPresent()) {
                        json.name("step").value(it.step().getAsLong());
                    }
                    run(json.name("first"), it.first(), first);
                    run(json.name("second"), it.second(), second);
                }
            }
            json.endObject();
        });
    }

    private static void run(JsonWriter json, Equivalence.Run run, SourceText source) throws IOException {
        if (run.ending().isPresent()) {
            RunEndingView.json(json, run.ending().get(), source);
        } else {
            Json.state(json.beginObject().name("state"), run.state().toMap());
            json.endObject();
        }
    }
}
