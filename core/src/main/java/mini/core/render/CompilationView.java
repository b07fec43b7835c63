package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mini.compiler.pass.Compilation;
import mini.compiler.pass.Stage;
import mini.compiler.risc.Listing;
import mini.core.compiler.FlowGraph;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;

/** Compiled code, and the graph after each pass. */
public final class CompilationView {
    private CompilationView() {}

    public static String stages(Compilation compilation) {
        StringBuilder out = new StringBuilder();
        for (Stage stage : compilation.stages()) {
            long size = stage.graph().blocks().stream()
                    .mapToLong(block -> block.statements().size())
                    .sum();
            out.append("== " + title(stage) + ": " + Wording.count(size, "instruction") + "\n");
            stage.places().forEach((place, names) -> out.append(place + " holds " + String.join(", ", names) + "\n"));
            out.append(GraphText.of(graph(stage))).append('\n');
        }
        return out + "== Code\n" + compilation.code().text();
    }

    /** Each instruction has the place of the MiniImp that it stands for. Each stage is a graph as {@code cfg} gives it. */
    public static String json(Compilation compilation, SourceText source, boolean withStages) {
        return Json.of(json -> {
            json.beginObject().name("code").value(compilation.code().text());
            json.name("blocks").beginArray();
            for (Listing.Section section : compilation.code().sections()) {
                json.beginObject().name("id").value(section.label());
                GraphJson.statements(json.name("statements"), section.instructions(), source);
                json.endObject();
            }
            json.endArray();
            if (withStages) {
                json.name("stages").beginArray();
                for (Stage stage : compilation.stages()) {
                    stage(json, stage, source);
                }
                json.endArray();
            }
            json.endObject();
        });
    }

    private static void stage(JsonWriter json, Stage stage, SourceText source) throws IOException {
        json.beginObject()
                .name("pass")
                .value(stage.pass().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.name("title").value(title(stage)).name("places").beginObject();
        for (Map.Entry<String, List<String>> place : stage.places().entrySet()) {
            GraphJson.strings(json.name(place.getKey()), place.getValue());
        }
        GraphJson.fields(json.endObject(), graph(stage), source);
        json.endObject();
    }

    private static FlowGraph graph(Stage stage) {
        return new FlowGraph(stage.graph(), true, Optional.empty());
    }

    private static String title(Stage stage) {
        return switch (stage.pass()) {
            case TRANSLATION -> "Translation";
            case CONSTANT_FOLDING -> "Constant folding and propagation";
            case DEAD_STORES -> "Dead stores removed";
            case REGISTER_MERGING -> "Registers merged";
            case SPILLING -> "Spilling";
        };
    }
}
