package mini.core.render;

import java.util.Optional;
import mini.core.Result;
import mini.core.Status;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** What checking one program found. */
public final class CheckView {
    private CheckView() {}

    public static String json(Result<Optional<String>> result, SourceText source) {
        return Json.of(json -> {
            json.beginObject().name("file").value(source.name()).name("ok").value(result.status() == Status.SUCCESS);
            json.name("type").value(result.value().flatMap(type -> type).orElse(null));
            json.name("diagnostics").beginArray();
            for (Diagnostic diagnostic : result.diagnostics()) {
                Json.diagnostic(json, diagnostic, source);
            }
            json.endArray().endObject();
        });
    }
}
