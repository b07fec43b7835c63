package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Map;
import mini.core.RuntimeValue;
import mini.core.run.Run;

/** The answer of a run, as one line. */
public final class RunView {
    private RunView() {}

    public static String text(Run.Answer answer) {
        return switch (answer) {
            case Run.Returned(RuntimeValue value) -> value.show();
            case Run.FinalState(var variables) ->
                variables.entrySet().stream()
                        .map(variable ->
                                variable.getKey() + " ↦ " + variable.getValue().show())
                        .collect(joining(", ", "{", "}"));
        };
    }

    public static String json(Run.Answer answer) {
        Map<String, RuntimeValue> fields = switch (answer) {
            case Run.Returned(RuntimeValue value) -> Map.of("value", value);
            case Run.FinalState(var variables) -> variables;
        };
        return Json.of(json -> {
            json.beginObject();
            for (Map.Entry<String, RuntimeValue> field : fields.entrySet()) {
                json.name(field.getKey());
                switch (field.getValue()) {
                    case RuntimeValue.Int(BigInteger number) -> json.jsonValue(number.toString());
                    case RuntimeValue.Bool(boolean truth) -> json.value(truth);
                    case RuntimeValue.Function function -> json.value(function.show());
                }
            }
            json.endObject();
        });
    }
}
