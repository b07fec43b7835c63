package mini.core.render;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Formula;

/** A derivation for the package bussproofs. A subtree that is cut off gets a name, and is set after the tree that uses it. */
public final class TreeLatex {
    private static final List<String> INFERENCES = List.of("Unary", "Binary", "Trinary", "Quaternary", "Quinary");

    /** {@code \minifit} places box 0, and shrinks it if the page is narrower than planned and graphicx is loaded. */
    private static final String MACROS = LatexOptions.macro("minilabel", "\\RightLabel")
            + LatexOptions.macro("minisubtree", "\\mathcal{D}")
            + LatexOptions.macro(
                    "minifit",
                    "\\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox"
                            + "\\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi\\usebox0");

    private record Piece(Derivation root, long level, int number) {}

    private final DerivationView tree;
    private final TreeCuts cuts;
    private final Latex latex;
    private final Queue<Piece> pending = new ArrayDeque<>();
    private final StringBuilder out = new StringBuilder();
    private int pieces;

    private TreeLatex(DerivationView tree, LatexOptions options) {
        this.tree = tree;
        this.cuts = TreeCuts.best(tree, options);
        this.latex = new Latex(cuts.notation().legend());
    }

    public static String of(DerivationView tree, LatexOptions options) {
        TreeLatex renderer = new TreeLatex(tree, options);
        renderer.pending.add(new Piece(tree.root(), 1, 0));
        while (!renderer.pending.isEmpty()) {
            renderer.piece(renderer.pending.remove());
        }
        return options.block("bussproofs", MACROS, renderer.out.toString());
    }

    private void piece(Piece piece) {
        // The inferences come between paragraphs, because bussproofs leaves stray spaces in a line.
        out.append(piece.number() == 0 ? "" : "\\vskip3ex\n");
        node(piece.root(), piece.level());
        // TeX puts the name on a line of its own if there is no room beside the tree. The rule makes beamer
        // count the tree's depth when it breaks a frame.
        out.append("{\\centering\\interlinepenalty10000\\lineskip1ex\\leavevmode")
                .append(piece.number() == 0 ? "" : subtree(piece.number()) + "~= ")
                .append("\\sbox0{\\DisplayProof}\\minifit\\par}\\hrule height0pt\n");
        if (piece.number() == 0) {
            tree.stop().ifPresent(reason -> out.append(latex.remark(reason)));
        }
        out.append(latex.where());
    }

    private static String subtree(int number) {
        return "$\\minisubtree_{" + number + "}$";
    }

    private String judgment(Derivation node) {
        Formula judgment = node.judgment(cuts.notation());
        String text = latex.set(judgment);
        return cuts.paragraph(node, judgment)
                .map(width -> "\\parbox[t]{" + width.intValue() + "em}{\\centering " + text + "}")
                .orElse(text);
    }

    private void node(Derivation node, long level) {
        if (node.status() == Derivation.Status.SIDE_CONDITION) {
            out.append("\\AxiomC{" + judgment(node) + "}\n");
            return;
        }
        List<Derivation> premises = tree.premises(node, level);
        if (premises.isEmpty()) {
            out.append(tree.folds(node, level) ? "\\AxiomC{$\\vdots$}\n" : "\\AxiomC{}\n");
        }
        int waiting = 0;
        for (Derivation premise : premises) {
            if (waiting == INFERENCES.size()) {
                out.append("\\noLine\\" + INFERENCES.getLast() + "InfC{}\n");
                waiting = 1;
            }
            premise(premise, level + 1);
            waiting++;
        }
        String label = cuts.label(node);
        out.append(DerivationView.fault(node).isEmpty() ? "" : "\\dashedLine")
                .append(label.isEmpty() ? "" : "\\minilabel{" + Latex.rule(label) + "}")
                .append("\\" + INFERENCES.get(Math.max(0, waiting - 1)) + "InfC{" + judgment(node) + "}\n");
    }

    private void premise(Derivation premise, long level) {
        Optional<TreeCuts.Cut> cut = cuts.cut(premise);
        if (cut.isEmpty()) {
            node(premise, level);
            return;
        }
        pending.add(new Piece(premise, level, ++pieces));
        out.append("\\AxiomC{" + subtree(pieces) + "}")
                .append(cut.get() == TreeCuts.Cut.NAME ? "" : "\\noLine\\UnaryInfC{" + judgment(premise) + "}")
                .append("\n");
    }
}
