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
            json.beginObject().name("verdict").value("unknown");
            json.name("counterexample").nullValue().name("correctness").nullValue();
            json.name("conditions").beginArray().endArray().endObject();
        });
    }

    String text() {
        return Json.of(json -> {
            json.beginObject().name("verdict").value(VerificationReport.id(verification.verdict()));
            Optional<Verification.Counterexample> example = verification.counterexample();
            if (example.isPresent()) {
                Json.state(json.name("counterexample"), example.get().start().toMap());
                RunEndingView.json(json.name("run"), example.get().ending(), source);
            } else {
                json.name("counterexample").nullValue();
            }
            json.name("correctness")
                    .value(
                            verification.provesTotalCorrectness()
                                    ? "total"
                                    : verification.provesPartialCorrectness() ? "partial" : null);
            json.name("conditions").beginArray();
            for (Verification.Result result : verification.results()) {
                condition(json, result);
            }
            json.endArray();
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
            Json.span(json.beginObject(), suggestion.invariant(), source);
            json.name(suggestion.isAddition() ? "add" : "invariant").value(report.spelled(suggestion.assertion()));
            json.endObject();
        }
        json.endArray();
    }
}
