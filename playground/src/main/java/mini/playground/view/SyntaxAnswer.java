package mini.playground.view;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.render.Json;
import mini.core.render.SyntaxView;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.syntax.print.Outline;

/** The syntax tree. */
public final class SyntaxAnswer {
    private SyntaxAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return Programs.program(question, host).map(program -> written(program, Format.of(question)));
    }

    private static Json.Content written(ParsedProgram program, Format format) {
        Outline tree = Outline.of(program.tree(), program.parsed().annotations());
        if (format == Format.VIEW) {
            return json -> node(json, tree);
        }
        StringBuilder text = new StringBuilder();
        SyntaxView view =
                new SyntaxView(program.source(), line -> text.append(line).append('\n'));
        if (format == Format.DOT) {
            view.dot(tree);
        } else {
            view.text(tree);
        }
        return Operation.text(text.toString());
    }

    private static void node(JsonWriter json, Outline node) throws IOException {
        Answers.span(json.beginObject().name("kind").value(node.kind()), node.span());
        if (node.text().isPresent()) {
            json.name("text").value(node.text().get());
        }
        json.name("children").beginArray();
        for (Outline child : node.children()) {
            node(json, child);
        }
        json.endArray().endObject();
    }
}
