package mini.core.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Function;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Notation;
import mini.syntax.text.SourceText;

/** A derivation as nested JSON. The root also has the legend, and the error if the tree is partial. */
public final class TreeJson {
    private static final int LONGEST_PHRASE = 400;

    private TreeJson() {}

    public static String of(DerivationView tree, SourceText source, boolean ascii) {
        Notation notation = tree.notation(LONGEST_PHRASE);
        PlainText text = new PlainText(notation.legend(), ascii);
        return Json.of(json -> {
            fields(json.beginObject(), tree, tree.root(), 1, formula -> text.set(formula.judgment(notation)));
            SequencedMap<String, String> legend = text.legend();
            if (!legend.isEmpty()) {
                json.name("legend").beginObject();
                for (Map.Entry<String, String> line : legend.entrySet()) {
                    json.name(line.getKey()).value(line.getValue());
                }
                json.endObject();
            }
            if (tree.stop().isPresent()) {
                Json.diagnostic(json.name("error"), tree.stop().get(), source);
            }
            json.endObject();
        });
    }

    private static void fields(
            JsonWriter json, DerivationView tree, Derivation node, long level, Function<Derivation, String> judgment)
            throws IOException {
        json.name("rule").value(node.rule().orElse(null)).name("judgment").value(judgment.apply(node));
        json.name("premises").beginArray();
        for (Derivation premise : tree.premises(node, level)) {
            fields(json.beginObject(), tree, premise, level + 1, judgment);
            json.endObject();
        }
        json.endArray();
        if (tree.folds(node, level)) {
            json.name("folded").value(true);
        }
        if (!DerivationView.fault(node).isEmpty()) {
            json.name(node.status() == Derivation.Status.STUCK ? "stuck" : "cut")
                    .value(true);
        }
        if (node.status() == Derivation.Status.RECURS) {
            json.name("recurs").value(true);
        }
    }
}
