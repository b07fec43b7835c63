package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.semantics.notation.Notation;
import mini.semantics.value.State;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** A trace as a page that steps forwards and back. */
public final class TraceHtml implements TraceWriter {
    private final Language language;
    private final SourceText source;
    private final Consumer<String> out;
    private final List<Configuration> configurations = new ArrayList<>();

    TraceHtml(Language language, SourceText source, Consumer<String> out) {
        this.language = language;
        this.source = source;
        this.out = out;
    }

    @Override
    public void write(Configuration configuration) {
        configurations.add(configuration);
    }

    @Override
    public void finish(Optional<Diagnostic> stop) {
        out.accept(HtmlPage.of("trace", "Trace", source, stop, data(language, configurations)));
    }

    /** The JSON that {@code trace.js} mounts. */
    public static String data(Language language, List<Configuration> configurations) {
        Notation notation = new Notation(language, Notation.IN_A_TRACE);
        Html html = new Html(notation.legend());
        return Json.of(json -> {
            json.beginObject().name("steps").beginArray();
            for (Configuration step : configurations) {
                json.beginObject().name("rule").value(step.rule().orElse(null));
                String redex = html.set(step.withRedex().in(notation));
                json.name("redex").value(redex);
                json.name("result")
                        .value(
                                step.rule().isEmpty()
                                        ? redex
                                        : html.set(step.withResult().in(notation)));
                json.name("start").value(step.redex().start());
                json.name("end").value(step.redex().end());
                state(json.name("state"), step.state().orElse(State.EMPTY));
                json.endObject();
            }
            html.legend(json.endArray().name("legend"));
            json.endObject();
        });
    }

    /** As strings, because JavaScript would round large numbers. */
    private static void state(JsonWriter json, State state) throws IOException {
        json.beginArray();
        for (Map.Entry<String, BigInteger> variable : state.toMap().entrySet()) {
            json.beginArray().value(variable.getKey());
            json.value(variable.getValue().toString()).endArray();
        }
        json.endArray();
    }
}
