package mini.core.render;

import java.util.Map;
import java.util.Optional;
import mini.semantics.notation.Legend;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** Formulas as HTML, and the page around them. Program text is always escaped. */
final class Html extends Typesetter {
    Html(Legend legend) {
        super(legend);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    String code(String text) {
        return "<code>" + escape(text) + "</code>";
    }

    @Override
    String symbol(String text) {
        return escape(text);
    }

    @Override
    String subscript(String text) {
        return "<sub>" + escape(text) + "</sub>";
    }

    @Override
    String name(String letter, int number) {
        return "<var>" + escape(letter) + "<sub>" + number + "</sub></var>";
    }

    @Override
    String mark(boolean starts) {
        return starts ? "<mark>" : "</mark>";
    }

    /** One offline file. {@code kind} names its markup and script, which find the data in the element {@code data}. */
    String page(String kind, String title, SourceText source, Optional<Diagnostic> stop, Json.Content items) {
        String data = Json.of(json -> {
            // Escapes `<`, so that no program can close the script element.
            json.setHtmlSafe(true);
            json.beginObject().name("source").value(source.text());
            json.name("stop")
                    .value(stop.map(reason -> source.location(reason.span()) + ": " + reason.message())
                            .orElse(null));
            items.write(json.name("items"));
            json.name("legend").beginArray();
            for (Map.Entry<String, String> line : legend().entrySet()) {
                json.beginArray().value(line.getKey()).value(line.getValue()).endArray();
            }
            json.endArray().endObject();
        });
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                %3$s<p id="stop" role="alert" hidden></p>
                <div class="below">
                <section><h2>Source</h2><pre id="source"></pre></section>
                <section id="where"><h2>Where</h2><table id="legend"></table></section>
                </div>
                <script id="data" type="application/json">%4$s</script>
                <script>
                %5$s%6$s</script>
                </body>
                </html>
                """.formatted(
                        escape(title + " of " + source.name()),
                        resource("page.css"),
                        resource(kind + ".html"),
                        data,
                        resource("page.js"),
                        resource(kind + ".js"));
    }

    private static String resource(String name) {
        return Resources.text(Html.class.getResourceAsStream(name));
    }
}
