package mini.playground.answer;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.core.render.Json;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** Answers a question with the JSON that {@code protocol.ts} describes. */
public final class Answers {
    private Answers() {}

    public static String answer(Map<String, Operation> operations, Question question, BrowserHost host) {
        // The writing is part of the request, since it too can find a tree too deep.
        Request<String> request = _ -> {
            Operation operation = operations.get(question.text("ask"));
            if (operation == null) {
                throw Refusal.usage("there is no operation `" + question.text("ask") + "`");
            }
            return operation.answer(question, host).map(Json::of);
        };
        Result<String> result = request.answer(host);
        return Json.of(json -> {
            json.beginObject();
            if (result.value().isPresent()) {
                json.name("value").jsonValue(result.value().get());
            }
            json.name("problems").beginArray();
            for (Problem problem : result.problems()) {
                problem(json, problem);
            }
            json.endArray().endObject();
        });
    }

    private static void problem(JsonWriter json, Problem problem) throws IOException {
        json.beginObject().name("severity").value(severity(problem.status()));
        switch (problem) {
            case Problem.General it -> json.name("message").value(it.message());
            case Problem.Located it -> {
                diagnostic(json, it.diagnostic(), it.source());
                strings(json.name("details"), it.details());
            }
        }
        json.endObject();
    }

    private static String severity(Status status) {
        return switch (status) {
            case SUCCESS -> "warning";
            case PROGRAM_AT_FAULT, CALL_AT_FAULT -> "error";
            case NO_ANSWER -> "limit";
        };
    }

    /** Only the editor's text has places that the page can point at. A field's name goes into the message. */
    private static void diagnostic(JsonWriter json, Diagnostic diagnostic, SourceText source) throws IOException {
        boolean isInEditor = source.name().equals(Programs.EDITOR);
        json.name("message").value((isInEditor ? "" : source.name() + ": ") + diagnostic.message());
        if (diagnostic.hint().isPresent()) {
            json.name("hint").value(diagnostic.hint().get());
        }
        if (!isInEditor) {
            return;
        }
        place(json.name("place"), diagnostic.span(), source);
        json.name("notes").beginArray();
        for (Diagnostic.Note note : diagnostic.notes()) {
            place(json.beginObject().name("place"), note.span(), source);
            json.name("message").value(note.message()).endObject();
        }
        json.endArray();
        if (diagnostic.fix().isPresent()) {
            Diagnostic.Fix fix = diagnostic.fix().get();
            span(json.name("fix").beginObject(), fix.span());
            json.name("replacement").value(fix.replacement()).endObject();
        }
    }

    public static void place(JsonWriter json, Span span, SourceText source) throws IOException {
        span(json.beginObject(), span);
        json.name("line").value(source.line(span.start()));
        json.name("column").value(source.column(span.start())).endObject();
    }

    /** As two fields of the object that is being written. */
    public static void span(JsonWriter json, Span span) throws IOException {
        json.name("start").value(span.start()).name("end").value(span.end());
    }

    public static void strings(JsonWriter json, Iterable<String> strings) throws IOException {
        json.beginArray();
        for (String string : strings) {
            json.value(string);
        }
        json.endArray();
    }
}
