package mini.playground.view;

import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import mini.core.Result;
import mini.core.render.ExplorationView;
import mini.core.render.Json;
import mini.core.run.Explore;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.semantics.explore.Environments;
import mini.semantics.explore.Exploration;

/** The outcomes of a Curly program, as tables. */
public final class ExploreAnswer {
    private static final int MOST_STATES = 100_000;
    private static final int MOST_ROWS = 200;

    private ExploreAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return Programs.program(question, host)
                .then(program -> new Explore(
                                program, Programs.start(question), Programs.curlyMode(question), MOST_STATES)
                        .answer(host))
                .map(outcomes -> Format.of(question) == Format.TEXT ? text(outcomes) : json -> tables(json, outcomes));
    }

    private static Json.Content text(Exploration outcomes) {
        return Operation.text(outcomes.prints().stream()
                .map(print -> ExplorationView.line(print) + "\n")
                .collect(joining()));
    }

    private static void tables(JsonWriter json, Exploration outcomes) throws IOException {
        json.beginObject().name("prints").beginArray();
        for (Environments print : outcomes.prints()) {
            table(json, print);
        }
        table(json.endArray().name("finals"), outcomes.finals());
        json.endObject();
    }

    private static void table(JsonWriter json, Environments environments) throws IOException {
        List<SequencedMap<String, String>> rows = environments.sorted();
        json.beginObject().name("total").value(rows.size()).name("rows").beginArray();
        for (int i = 0; i < Math.min(rows.size(), MOST_ROWS); i++) {
            json.beginArray();
            for (Map.Entry<String, String> variable : rows.get(i).entrySet()) {
                json.beginArray()
                        .value(variable.getKey())
                        .value(variable.getValue())
                        .endArray();
            }
            json.endArray();
        }
        json.endArray();
        if (rows.size() <= MOST_ROWS) {
            json.name("line").value(ExplorationView.line(environments));
        }
        json.endObject();
    }
}
