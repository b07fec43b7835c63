package mini.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.core.exercise.Blanks;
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

    /** A writer of the exercise. Blanks are chosen among all the rows, so it holds them back. */
    default TraceWriter with(Blanks blanks) {
        if (blanks.parts().isEmpty()) {
            return this;
        }
        TraceWriter target = this;
        List<Configuration> rows = new ArrayList<>();
        return new TraceWriter() {
            @Override
            public void write(Configuration configuration) {
                rows.add(configuration);
            }

            @Override
            public void finish(Optional<Diagnostic> stop) {
                blanks.in(rows).forEach(target::write);
                target.finish(stop);
            }
        };
    }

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
