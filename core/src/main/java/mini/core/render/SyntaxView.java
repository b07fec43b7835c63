package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import mini.syntax.parse.Token;
import mini.syntax.print.Outline;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;

/** Tokens and syntax trees as text, JSON and Graphviz. */
public final class SyntaxView {
    private final SourceText source;
    private final Consumer<String> out;
    private int nodes;

    public SyntaxView(SourceText source, Consumer<String> out) {
        this.source = source;
        this.out = out;
    }

    public void tokens(List<Token> tokens, boolean asJson) {
        if (!asJson) {
            for (Token token : tokens) {
                String place = source.line(token.span().start()) + ":"
                        + source.column(token.span().start());
                out.accept(padded(place, 8)
                        + padded(kind(token), 15)
                        + token.text().replaceAll("\\s+", " "));
            }
            return;
        }
        out.accept(Json.of(json -> {
            json.beginArray();
            for (Token token : tokens) {
                Json.span(
                        json.beginObject()
                                .name("kind")
                                .value(kind(token))
                                .name("text")
                                .value(token.text()),
                        token.span(),
                        source);
                json.endObject();
            }
            json.endArray();
        }));
    }

    private static String kind(Token token) {
        return token.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }

    public void text(Outline tree) {
        text(tree, Branches.ROOT);
    }

    private void text(Outline node, Branches margin) {
        out.accept(margin.own() + node.label());
        for (int i = 0; i < node.children().size(); i++) {
            text(node.children().get(i), margin.child(i == node.children().size() - 1));
        }
    }

    public void json(Outline tree) {
        out.accept(Json.of(json -> json(tree, json)));
    }

    private void json(Outline node, JsonWriter json) throws IOException {
        json.beginObject().name("kind").value(node.kind());
        if (node.text().isPresent()) {
            json.name("text").value(node.text().get());
        }
        Json.span(json, node.span(), source);
        json.name("children").beginArray();
        for (Outline child : node.children()) {
            json(child, json);
        }
        json.endArray().endObject();
    }

    public void dot(Outline tree) {
        out.accept("digraph syntax {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=monospace];");
        dotNode(tree);
        out.accept("}");
    }

    /** No label can hold a quote or a backslash. */
    private int dotNode(Outline node) {
        int number = nodes++;
        out.accept("  n" + number + " [label=\"" + Wording.shorten(node.label(), 200) + "\"];");
        for (Outline child : node.children()) {
            out.accept("  n" + number + " -> n" + dotNode(child) + ";");
        }
        return number;
    }
}
