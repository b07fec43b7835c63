package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;

/** One offline file around a view. The playground mounts the same views in a page of its own. */
public final class HtmlPage {
    private static final Pattern IMPORT = Pattern.compile("import \\{[^}]*\\} from \"\\./([a-z-]+)\\.js\";");

    private HtmlPage() {}

    /**
     * The resources {@code view.js} and {@code view.css} are for all views. A view's own script exports
     * {@code mount(root, data, page)}.
     *
     * @param view the name of its script and of its style sheet
     * @param data its JSON
     */
    public static String of(String view, String title, SourceText source, Optional<Diagnostic> stop, String data) {
        return of(view, List.of(), title, source, stop, data);
    }

    /** Each of the {@code libraries} is a script in {@code vendor}. The view finds it in {@code page}, by its name. */
    static String of(
            String view,
            List<String> libraries,
            String title,
            SourceText source,
            Optional<Diagnostic> stop,
            String data) {
        String json = Json.of(writer -> {
            writer.beginObject().name("source").value(source.text());
            writer.name("stop")
                    .value(stop.map(reason -> source.location(reason.span()) + ": " + reason.message())
                            .orElse(null));
            writer.name("view").jsonValue(data).endObject();
        });
        String heading = title + " of " + source.name();
        return document(heading, view, """
                <main>
                <h1>%1$s</h1>
                <div id="view"></div>
                <p id="stop" role="alert" hidden></p>
                <h2>Source</h2>
                <pre id="source" tabindex="0"></pre>
                </main>
                <script id="data" type="application/json">%2$s</script>
                %4$s<script type="module">
                %3$s</script>
                """.formatted(
                        Html.escape(heading),
                        // So that no program can close the script element.
                        json.replace("<", "\\u003c"),
                        script(view, new LinkedHashSet<>()) + resource("page.js") + "showPage(mount, {"
                                + String.join(", ", libraries) + "});\n",
                        libraries.stream().map(HtmlPage::library).collect(joining())));
    }

    /** A body of markup, with the style sheet of a view. */
    static String document(String title, String view, String body) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                %s</body>
                </html>
                """.formatted(
                Html.escape(title), resource("page.css") + resource("view.css") + resource(view + ".css"), body);
    }

    /** With its licence, since the page is passed on by itself. */
    private static String library(String name) {
        String script = "vendor/" + name + ".min.js";
        String code = resource(script).replaceFirst("//# sourceMappingURL=.*\\s*$", "");
        return "<script>\n" + resource(script + ".LEGAL.txt") + code + "</script>\n";
    }

    /** A module with its imports in place, since a single file cannot import. */
    private static String script(String name, Set<String> included) {
        return !included.add(name)
                ? ""
                : IMPORT.matcher(resource(name + ".js"))
                        .replaceAll(match -> Matcher.quoteReplacement(script(match.group(1), included)));
    }

    private static String resource(String name) {
        return Resources.text(HtmlPage.class.getResourceAsStream(name));
    }
}
