package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import mini.compiler.flow.Solution;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;
import mini.core.compiler.FlowGraph;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** A graph as JSON, for programs and for the page that draws it. */
public final class GraphJson {
    private GraphJson() {}

    public static String of(FlowGraph flow, SourceText source) {
        return Json.of(json -> {
            fields(json.beginObject(), flow, source);
            json.endObject();
        });
    }

    static void fields(JsonWriter json, FlowGraph flow, SourceText source) throws IOException {
        Graph<?> graph = flow.graph();
        json.name("entry").value(flow.name(Graph.ENTRY)).name("exit").value(flow.name(graph.exit()));
        json.name("blocks").beginArray();
        for (int number = 0; number < graph.size(); number++) {
            Block<?> block = graph.block(number);
            json.beginObject().name("id").value(flow.name(number));
            span(json, hull(block.statements()), source);
            statements(json.name("statements"), block.statements(), source);
            strings(
                    json.name("successors"),
                    block.successors().stream().map(flow::name).toList());
            if (flow.sets().isPresent()) {
                sets(json, flow.sets().get().solution(), number);
            }
            json.endObject();
        }
        json.endArray();
        if (flow.sets().isPresent()) {
            analysis(json, flow, flow.sets().get());
        }
    }

    private static void analysis(JsonWriter json, FlowGraph flow, FlowGraph.Sets sets) throws IOException {
        json.name("analysis").value(sets.question().toString());
        if (sets.rounds().isEmpty()) {
            return;
        }
        strings(json.name("order"), sets.order().stream().map(flow::name).toList());
        json.name("rounds").beginArray();
        for (Solution<List<String>> round : sets.rounds()) {
            json.beginArray();
            for (int block = 0; block < flow.graph().size(); block++) {
                sets(json.beginObject().name("id").value(flow.name(block)), round, block);
                json.endObject();
            }
            json.endArray();
        }
        json.endArray();
    }

    private static void sets(JsonWriter json, Solution<List<String>> solution, int block) throws IOException {
        strings(json.name("before"), solution.before().get(block));
        strings(json.name("after"), solution.after().get(block));
    }

    static void statements(JsonWriter json, List<? extends Statement> statements, SourceText source)
            throws IOException {
        json.beginArray();
        for (Statement statement : statements) {
            span(json.beginObject().name("text").value(statement.text()), statement.span(), source);
            json.endObject();
        }
        json.endArray();
    }

    static void strings(JsonWriter json, List<String> strings) throws IOException {
        json.beginArray();
        for (String string : strings) {
            json.value(string);
        }
        json.endArray();
    }

    /** What stands for no source has no place. */
    private static void span(JsonWriter json, Span span, SourceText source) throws IOException {
        if (span.length() > 0) {
            Json.span(json, span, source);
            json.name("start").value(span.start()).name("end").value(span.end());
        }
    }

    private static Span hull(List<? extends Statement> statements) {
        return statements.stream()
                .map(Statement::span)
                .filter(span -> span.length() > 0)
                .reduce((a, b) -> new Span(Math.min(a.start(), b.start()), Math.max(a.end(), b.end())))
                .orElse(Span.NONE);
    }
}
