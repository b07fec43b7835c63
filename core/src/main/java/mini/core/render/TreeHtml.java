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
        Notation notation = new Notation(tree.language(), Notation.IN_A_TREE);
        Html html = new Html(notation.legend());
        return html.page("tree", "Derivation", source, tree.stop(), json -> {
            json.beginObject()
                    .name("depth")
                    .value(Math.min(tree.depth(), Integer.MAX_VALUE))
                    .name("nodes")
                    .beginArray();
            // In breadth-first order, so the premises of a node are neighbours.
            for (Queue<Derivation> queue = new ArrayDeque<>(List.of(tree.root())); !queue.isEmpty(); ) {
                Derivation node = queue.remove();
                json.beginArray()
                        .value(html.set(node.judgment(notation)))
                        .value(DerivationView.label(node))
                        .value(node.status().name().toLowerCase(Locale.ROOT));
                json.value(node.span().start())
                        .value(node.span().end())
                        .value(node.premises().size())
                        .endArray();
                queue.addAll(node.premises());
            }
            json.endArray().endObject();
        });
    }
}
