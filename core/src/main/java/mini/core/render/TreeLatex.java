package mini.core.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Gatherers;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Notation;

/**
 * A derivation for the package bussproofs. A tree too large for a slide is split: a subtree gets a name, and is set
 * by itself after the tree that uses it.
 */
public final class TreeLatex {
    private static final int MAX_WIDTH = 120;
    private static final int MAX_HEIGHT = 12;
    private static final int LEGEND_ROWS_PER_PAGE = 24;

    private record Size(int width, int height) {}

    private record Piece(Derivation root, long level, int number) {}

    private final DerivationView tree;
    private final Notation notation;
    private final Latex latex;
    private final Set<Derivation> setApart = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Piece> pending = new ArrayDeque<>();
    private int pieces;

    private TreeLatex(DerivationView tree) {
        this.tree = tree;
        this.notation = new Notation(tree.language(), Notation.IN_A_TREE);
        this.latex = new Latex(notation.legend());
    }

    public static String of(DerivationView tree, boolean standalone) {
        TreeLatex renderer = new TreeLatex(tree);
        renderer.split(tree.root(), 1);
        renderer.pending.add(new Piece(tree.root(), 1, 0));
        StringBuilder body = new StringBuilder();
        while (!renderer.pending.isEmpty()) {
            for (String page : renderer.pages(renderer.pending.remove())) {
                body.append(
                        standalone
                                ? "\\begin{piece}\n" + page + "\\end{piece}\n"
                                : "\\begin{center}\n" + page + "\\end{center}\n");
            }
        }
        return standalone ? Latex.document(true, "bussproofs", body.toString()) : "% \\usepackage{bussproofs}\n" + body;
    }

    /** Sets the largest premises apart until the node fits. */
    private Size split(Derivation node, long level) {
        int own = node.judgment(notation).width();
        List<Derivation> premises = tree.folds(node, level) ? List.of() : node.premises();
        List<Size> sizes = new ArrayList<>();
        for (Derivation premise : premises) {
            sizes.add(split(premise, level + 1));
        }
        while (true) {
            int width = sizes.stream().mapToInt(Size::width).sum();
            int height = 1 + sizes.stream().mapToInt(Size::height).max().orElse(0);
            Optional<Size> largest = sizes.stream()
                    .filter(size -> size.height() > 2)
                    .max(Comparator.comparingInt(height > MAX_HEIGHT ? Size::height : Size::width));
            if ((width <= MAX_WIDTH && height <= MAX_HEIGHT) || largest.isEmpty()) {
                return new Size(Math.max(own + DerivationView.label(node).length(), width), height);
            }
            int index = sizes.indexOf(largest.get());
            setApart.add(premises.get(index));
            sizes.set(index, new Size(premises.get(index).judgment(notation).width(), 2));
        }
    }

    private List<String> pages(Piece piece) {
        StringBuilder proof = new StringBuilder();
        node(piece.root(), piece.level(), proof);
        List<String> rows = new ArrayList<>();
        rows.add((piece.number() == 0 ? "" : "$\\mathcal{D}_{" + piece.number() + "} = {}$%\n") + proof
                + "\\DisplayProof \\\\[2ex]\n");
        if (piece.number() == 0) {
            tree.stop()
                    .ifPresent(reason -> rows.add(latex.symbol(reason.message().replace("`", "")) + " \\\\\n"));
        }
        latex.legend().forEach((name, meaning) -> rows.add(name + " = " + meaning + " \\\\\n"));
        return rows.stream()
                .gather(Gatherers.windowFixed(LEGEND_ROWS_PER_PAGE))
                .map(page -> "\\begin{tabular}{l}\n" + String.join("", page) + "\\end{tabular}\n")
                .toList();
    }

    private void node(Derivation node, long level, StringBuilder out) {
        String judgment = latex.set(node.judgment(notation));
        if (node.status() == Derivation.Status.SIDE_CONDITION) {
            out.append("\\AxiomC{" + judgment + "}\n");
            return;
        }
        List<Derivation> premises = tree.folds(node, level) ? List.of() : node.premises();
        if (premises.isEmpty()) {
            out.append(tree.folds(node, level) ? "\\AxiomC{$\\vdots$}\n" : "\\AxiomC{}\n");
        }
        for (Derivation premise : premises) {
            if (setApart.contains(premise)) {
                pending.add(new Piece(premise, level + 1, ++pieces));
                out.append("\\AxiomC{$\\mathcal{D}_{" + pieces + "}$}\\noLine\\UnaryInfC{"
                        + latex.set(premise.judgment(notation)) + "}\n");
            } else {
                node(premise, level + 1, out);
            }
        }
        String arity = List.of("Unary", "Unary", "Binary", "Trinary").get(premises.size());
        String line = node.status() == Derivation.Status.STUCK || node.status() == Derivation.Status.CUT
                ? "\\dashedLine"
                : "";
        out.append(line + "\\RightLabel{\\scriptsize" + Latex.rule(DerivationView.label(node)) + "}\\" + arity + "InfC{"
                + judgment + "}\n");
    }
}
