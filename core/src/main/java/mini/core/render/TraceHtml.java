package mini.core.render;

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
final class TraceHtml implements TraceWriter {
    private final Notation notation;
    private final SourceText source;
    private final Consumer<String> out;
    private final List<Configuration> configurations = new ArrayList<>();

    TraceHtml(Language language, SourceText source, Consumer<String> out) {
        this.notation = new Notation(language, Notation.IN_A_TRACE);
        this.source = source;
        this.out = out;
    }

    @Override
    public void write(Configuration configuration) {
        configurations.add(configuration);
    }

    @Override
    public void finish(Optional<Diagnostic> stop) {
        Html html = new Html(notation.legend());
        out.accept(html.page("trace", "Trace", source, stop, json -> {
            json.beginArray();
            for (Configuration step : configurations) {
                json.beginObject().name("rule").value(step.rule().orElse(null));
                json.name("redex")
                        .value(html.set(step.withRedex().in(notation)))
                        .name("result")
                        .value(html.set(step.withResult().in(notation)));
                json.name("start")
                        .value(step.redex().start())
                        .name("end")
                        .value(step.redex().end())
                        .name("state")
                        .beginArray();
                // As strings, because JavaScript would round large numbers.
                for (Map.Entry<String, BigInteger> variable :
                        step.state().orElse(State.EMPTY).toMap().entrySet()) {
                    json.beginArray()
                            .value(variable.getKey())
                            .value(variable.getValue().toString())
                            .endArray();
                }
                json.endArray().endObject();
            }
            json.endArray();
        }));
    }
}
