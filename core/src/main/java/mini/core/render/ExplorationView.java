package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.SequencedMap;
import mini.semantics.explore.Environments;
import mini.semantics.explore.Exploration;
import mini.syntax.text.SourceText;

/** Every outcome of a program. */
public final class ExplorationView {
    private ExplorationView() {}

    /** What one {@code print} can show, as the course has it written. */
    public static String line(Environments print) {
        return Json.of(json -> write(json, print));
    }

    public static String json(Exploration result, SourceText source) {
        return Json.of(json -> write(json, result, source));
    }

    private static void write(JsonWriter json, Exploration result, SourceText source) throws IOException {
        json.beginObject().name("prints").beginArray();
        for (Environments print : result.prints()) {
            write(json, print);
        }
        write(json.endArray().name("final"), result.finals());
        json.name("errors").beginArray();
        for (Exploration.Finding finding : result.findings()) {
            if (finding.diagnostic().isError()) {
                Json.diagnosticFields(json.beginObject(), finding.diagnostic(), source);
                json.name("choices").beginArray();
                for (BigInteger choice : finding.choices()) {
                    json.jsonValue(choice.toString());
                }
                json.endArray().endObject();
            }
        }
        json.endArray().name("mayDiverge").value(result.mayDiverge());
        if (result.limit().isPresent()) {
            json.name("incomplete").value(true);
        }
        json.endObject();
    }

    private static void write(JsonWriter json, Environments environments) throws IOException {
        json.beginArray();
        for (SequencedMap<String, String> environment : environments.sorted()) {
            json.beginObject();
            for (Map.Entry<String, String> variable : environment.entrySet()) {
                json.name(variable.getKey()).jsonValue(variable.getValue());
            }
            json.endObject();
        }
        json.endArray();
    }
}
