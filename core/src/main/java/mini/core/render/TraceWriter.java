package mini.core.render;

import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.semantics.notation.Notation;
import mini.semantics.value.State;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** Writes a trace in one format, a configuration at a time. */
public interface TraceWriter {
    /** The width of a text trace where there is no terminal to ask. */
    int USUAL_COLUMNS = 80;

    void write(Configuration configuration);

    /** {@code stop} says why the trace is not complete, if it is not. */
    default void finish(Optional<Diagnostic> stop) {}

    /** Names phrases and states to keep lines within {@code width}. It holds lines back until {@link #finish}. */
    static TraceWriter text(Language language, int width, boolean ascii, Consumer<String> out) {
        return new TraceText(language, width, ascii, out);
    }

    static TraceWriter json(Language language, boolean ascii, Consumer<String> out) {
        Notation notation = new Notation(language, Notation.IN_FULL);
        PlainText text = new PlainText(notation.legend(), ascii);
        return configuration -> out.accept(Json.of(json -> {
                    json.beginObject()
                            .name("step")
                            .value(configuration.step())
                            .name("rule")
                            .value(configuration.rule().orElse(null));
                    json.name("program").value(text.set(configuration.program().in(notation)));
                    Json.state(
                            json.name("state"),
                            configuration.state().orElse(State.EMPTY).toMap());
                    json.endObject();
                })
                + "\n");
    }

    static TraceWriter latex(Language language, LatexOptions options, Consumer<String> out) {
        return new TraceLatex(language, options, out);
    }

    static TraceWriter html(Language language, SourceText source, Consumer<String> out) {
        return new TraceHtml(language, source, out);
    }
}
