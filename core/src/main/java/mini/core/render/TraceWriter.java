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
    void write(Configuration configuration);

    /** {@code stop} says why the trace is not complete, if it is not. */
    default void finish(Optional<Diagnostic> stop) {}

    static TraceWriter text(Language language, boolean ascii, Consumer<String> out) {
        Notation notation = new Notation(language, Notation.IN_A_TRACE);
        PlainText text = new PlainText(notation.legend(), ascii);
        return configuration -> {
            String step = String.valueOf(configuration.step());
            String rule = configuration.rule().orElse("");
            String start = " ".repeat(Math.max(0, 3 - step.length())) + step + "  " + rule
                    + " ".repeat(Math.max(1, 11 - rule.length()));
            out.accept(start + text.set(configuration.formula(notation)) + "\n");
            text.legend()
                    .forEach((name, meaning) ->
                            out.accept(" ".repeat(start.length() + 2) + "where " + name + " = " + meaning + "\n"));
        };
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

    static TraceWriter latex(Language language, boolean standalone, Consumer<String> out) {
        return new TraceLatex(language, standalone, out);
    }

    static TraceWriter html(Language language, SourceText source, Consumer<String> out) {
        return new TraceHtml(language, source, out);
    }
}
