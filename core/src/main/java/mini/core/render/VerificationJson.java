package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import mini.semantics.prove.Verification;
import mini.syntax.text.SourceText;

/** The JSON form of a {@link VerificationReport}. */
public record VerificationJson(VerificationReport report, Verification verification, SourceText source) {
    /** For a proof that was stopped from outside, before it had settled anything. */
    public static String ofStopped() {
        return Json.of(json -> {
            Json.Content none = JsonWriter::nullValue;
            requiredFields(json.beginObject(), Verification.Verdict.UNKNOWN, none, none, _ -> {});
            json.endObject();
        });
    }

    private static void requiredFields(
            JsonWriter json,
            Verification.Verdict verdict,
            Json.Content counterexample,
            Json.Content correctness,
            Json.Content conditions)
            throws IOException {
        json.name("verdict").value(VerificationReport.id(verdict));
        counterexample.write(json.name("counterexample"));
        correctness.write(json.name("correctness"));
        conditions.write(json.name("conditions").beginArray());
        json.endArray();
    }

    String text() {
        return Json.of(json -> {
            requiredFields(
                    json.beginObject(),
                    verification.verdict(),
                    this::counterexample,
                    this::correctness,
                    this::conditions);
            if (report.firstFaultyStep().isPresent()) {
                condition(json.name("firstFailure"), report.firstFaultyStep().get());
            }
            inferred(json);
            suggestions(json);
            if (report.outline().isPresent()) {
                json.name("steps").value(report.outline().get().text());
            }
            json.endObject();
        });
    }

    private void counterexample(JsonWriter json) throws IOException {
        Optional<Verification.Counterexample> example = verification.counterexample();
        if (example.isPresent()) {
            Json.state(json, example.get().start().toMap());
            RunEndingView.json(json.name("run"), example.get().ending(), source);
        } else {
            json.nullValue();
        }
    }

    private void correctness(JsonWriter json) throws IOException {
        json.value(
                verification.provesTotalCorrectness()
                        ? "total"
                        : verification.provesPartialCorrectness() ? "partial" : null);
    }

    private void conditions(JsonWriter json) throws IOException {
        for (Verification.Result result : verification.results()) {
            condition(json, result);
        }
    }

    private void condition(JsonWriter json, Verification.Result result) throws IOException {
        json.beginObject().name("name").value(result.condition().kind().title());
        Json.span(
                json.name("status").value(VerificationReport.id(result.status())),
                result.condition().span(),
                source);
        if (result.state().isPresent()) {
            Json.state(json.name("state"), result.state().get().toMap());
        }
        if (report.reasonInTerminal(result).isPresent()) {
            json.name("reason").value(report.reasonInTerminal(result).get());
        }
        json.endObject();
    }

    private void inferred(JsonWriter json) throws IOException {
        if (verification.inferred().isEmpty()) {
            return;
        }
        json.name("inferred").beginArray();
        for (Verification.Inferred inferred : verification.inferred()) {
            Json.span(json.beginObject(), inferred.loop(), source);
            json.name("invariant")
                    .value(inferred.invariant().map(report::spelled).orElse(null));
            json.name("variant").value(inferred.variant().map(report::spelled).orElse(null));
            json.endObject();
        }
        json.endArray();
    }

    private void suggestions(JsonWriter json) throws IOException {
        if (verification.suggestions().isEmpty()) {
            return;
        }
        json.name("suggestions").beginArray();
        for (Verification.Suggestion suggestion : verification.suggestions()) {
            Json.span(json.beginObject(), suggestion.place(), source);
            json.name(VerificationReport.id(suggestion.change())).value(report.spelled(suggestion.assertion()));
            json.endObject();
        }
        json.endArray();
    }
}
