package mini.core.render;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Notation;
import mini.syntax.text.SourceText;

/** A derivation as a page. The nodes go in as a flat list, and the script builds only those that are unfolded. */
public final class TreeHtml {
    private TreeHtml() {}

    public static String of(DerivationView tree, SourceText source) {
        return HtmlPage.of("tree", "Derivation", source, tree.stop(), data(tree));
    }

    /** The JSON that {@code tree.js} mounts. */
    public static String data(DerivationView tree) {
        Notation notation = tree.notation(Notation.IN_A_TREE);
        Html html = new Html(notation.legend());
        return Json.of(json -> {
            json.beginObject().name("depth").value(Math.min(tree.depth(), Integer.MAX_VALUE));
            json.name("nodes").beginArray();
            // In breadth-first order, so the premises of a node are neighbours.
            for (Queue<Derivation> queue = new ArrayDeque<>(List.of(tree.root())); !queue.isEmpty(); ) {
                Derivation node = queue.remove();
                json.beginArray().value(html.set(node.judgment(notation)));
                json.value(DerivationView.label(node))
                        .value(node.status().name().toLowerCase(Locale.ROOT));
                json.value(node.span().start()).value(node.span().end());
                json.value(node.premises().size()).endArray();
                queue.addAll(node.premises());
            }
            html.legend(json.endArray().name("legend"));
            json.endObject();
        });
    }
}
