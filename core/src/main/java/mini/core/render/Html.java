package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import mini.semantics.notation.Legend;

/** Formulas as HTML. Program text is always escaped. */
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

    /** Writes the names shown so far as pairs of a name and its meaning. */
    void legend(JsonWriter json) throws IOException {
        json.beginArray();
        for (Map.Entry<String, String> line : legend().entrySet()) {
            json.beginArray().value(line.getKey()).value(line.getValue()).endArray();
        }
        json.endArray();
    }
}
