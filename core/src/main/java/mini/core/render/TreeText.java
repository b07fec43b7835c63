package mini.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Notation;
import mini.syntax.text.Wording;

/** A derivation as stacked fractions if they fit the width, or else as an outline with the conclusion first. */
public final class TreeText {
    private static final int GAP = 3;

    /** A subtree's lines, and the columns that its conclusion takes. */
    private record Box(List<String> lines, int width, int from, int to) {}

    private final DerivationView tree;
    private final Notation notation;
    private final PlainText text;

    private TreeText(DerivationView tree, boolean ascii) {
        this.tree = tree;
        this.notation = tree.notation(Notation.IN_A_TREE);
        this.text = new PlainText(notation.legend(), ascii);
    }

    public static void print(DerivationView tree, int width, boolean ascii, Consumer<String> out) {
        TreeText renderer = new TreeText(tree, ascii);
        Optional<Box> stacked = renderer.stack(tree.root(), 1, width);
        if (stacked.isPresent()) {
            stacked.get().lines().forEach(line -> out.accept(line.stripTrailing()));
        } else {
            renderer.outline(tree.root(), Branches.ROOT, out);
        }
        SequencedMap<String, String> legend = renderer.text.legend();
        if (!legend.isEmpty()) {
            out.accept("\nwhere");
            legend.forEach((name, meaning) -> out.accept("  " + name + " = " + meaning));
        }
    }

    private Optional<Box> stack(Derivation node, long level, int limit) {
        String judgment = text.set(node.judgment(notation));
        int length = Wording.width(judgment);
        if (length > limit || level > limit) {
            return Optional.empty();
        } else if (node.status() == Derivation.Status.SIDE_CONDITION) {
            return Optional.of(new Box(List.of(judgment), length, 0, length));
        }
        Box above = new Box(List.of(), 0, 0, 0);
        if (tree.folds(node, level)) {
            String dots = text.symbol("⋮");
            above = new Box(List.of(dots), dots.length(), 0, dots.length());
        } else {
            for (Derivation premise : node.premises()) {
                Optional<Box> box = stack(premise, level + 1, limit - above.width());
                if (box.isEmpty()) {
                    return box;
                }
                above = above.lines().isEmpty() ? box.get() : beside(above, box.get());
            }
        }
        return Optional.of(over(above, judgment, DerivationView.label(node))).filter(box -> box.width() <= limit);
    }

    private static Box beside(Box left, Box right) {
        int height = Math.max(left.lines().size(), right.lines().size());
        int offset = left.width() + GAP;
        List<String> lines = new ArrayList<>();
        for (int row = -height; row < 0; row++) {
            String start = fromBottom(left, row);
            lines.add(start + " ".repeat(offset - Wording.width(start)) + fromBottom(right, row));
        }
        return new Box(lines, offset + right.width(), left.from(), offset + right.to());
    }

    private static String fromBottom(Box box, int row) {
        return box.lines().size() + row < 0 ? "" : box.lines().get(box.lines().size() + row);
    }

    private Box over(Box above, String judgment, String label) {
        int length = Wording.width(judgment);
        int bar = Math.max(length, above.to() - above.from());
        int barStart = above.from() - (bar - (above.to() - above.from())) / 2;
        int shift = Math.max(0, -barStart);
        barStart += shift;
        int from = barStart + (bar - length) / 2;
        List<String> lines = new ArrayList<>();
        above.lines().forEach(line -> lines.add(" ".repeat(shift) + line));
        lines.add(" ".repeat(barStart) + text.symbol("─").repeat(bar) + " " + label);
        lines.add(" ".repeat(from) + judgment);
        return new Box(
                lines, Math.max(shift + above.width(), barStart + bar + 1 + label.length()), from, from + length);
    }

    private void outline(Derivation node, Branches margin, Consumer<String> out) {
        String label = DerivationView.label(node);
        boolean folded = tree.folds(node, margin.level());
        out.accept(text.symbol(margin.own())
                + text.set(node.judgment(notation))
                + (label.isEmpty() ? "" : "   [" + label + "]")
                + (folded ? text.symbol(" …") : ""));
        List<Derivation> premises = tree.premises(node, margin.level());
        for (int i = 0; i < premises.size(); i++) {
            outline(premises.get(i), margin.child(i == premises.size() - 1), out);
        }
    }
}
