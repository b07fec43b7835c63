package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Map;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** JSON output, on one line. */
public final class Json {
    public interface Content {
        void write(JsonWriter json) throws IOException;
    }

    private Json() {}

    /** Lines and columns count from 1, and the end is just past the span. */
    public static void diagnostic(JsonWriter json, Diagnostic diagnostic, SourceText source) throws IOException {
        diagnosticFields(json.beginObject(), diagnostic, source);
        json.endObject();
    }

    public static void diagnosticFields(JsonWriter json, Diagnostic diagnostic, SourceText source) throws IOException {
        json.name("severity")
                .value(diagnostic.isError() ? "error" : "warning")
                .name("kind")
                .value(diagnostic.kind().id());
        span(json.name("message").value(diagnostic.message()), diagnostic.span(), source);
        if (diagnostic.hint().isPresent()) {
            json.name("hint").value(diagnostic.hint().get());
        }
        if (!diagnostic.notes().isEmpty()) {
            json.name("notes").beginArray();
            for (Diagnostic.Note note : diagnostic.notes()) {
                span(json.beginObject().name("message").value(note.message()), note.span(), source);
                json.endObject();
            }
            json.endArray();
        }
    }

    public static void span(JsonWriter json, Span span, SourceText source) throws IOException {
        json.name("line").value(source.line(span.start())).name("column").value(source.column(span.start()));
        json.name("endLine").value(source.line(span.end())).name("endColumn").value(source.column(span.end()));
    }

    public static void state(JsonWriter json, Map<String, BigInteger> state) throws IOException {
        json.beginObject();
        for (Map.Entry<String, BigInteger> variable : state.entrySet()) {
            json.name(variable.getKey()).jsonValue(variable.getValue().toString());
        }
        json.endObject();
    }

    public static String of(Content content) {
        StringWriter text = new StringWriter();
        try {
            content.write(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
