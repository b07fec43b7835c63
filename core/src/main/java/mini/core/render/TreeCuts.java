package mini.core.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;

/** Decides what to name and where to cut, so that each piece of a tree fits. It measures as bussproofs lays out. */
final class TreeCuts {
    private static final List<Integer> LONGEST_PHRASES = List.of(Notation.IN_A_TREE, 24, 16, 11);

    // The distances of bussproofs, in ems of a 9 pt font. The overhang has half of the space that follows a judgment.
    private static final double OVERHANG = 0.62;
    private static final double GAP = 1.61;
    private static final double LABEL_GAP = 0.34;

    private static final double SUBTREE_NAME = 2.4;
    private static final double NARROWEST_PARAGRAPH = 8;

    // What a reader pays for each, where a name to look up costs 1.
    private static final int COST_OF_A_CUT = 3;
    private static final int COST_OF_A_WRAPPED_JUDGMENT = 5;

    /** What stands in the place of a premise that is set by itself. */
    enum Cut {
        NAME_OVER_JUDGMENT,
        NAME
    }

    /** A subtree's size, and where its conclusion lies. */
    private record Box(double width, double from, double to, int levels) {
        static Box line(double text) {
            return new Box(text + 2 * OVERHANG, 0, text + 2 * OVERHANG, 1);
        }

        Box beside(Box right) {
            return new Box(width + GAP + right.width, from, width + GAP + right.to, Math.max(levels, right.levels));
        }

        Box over(double judgment, double label) {
            double middle = (from + to) / 2;
            double half = judgment / 2 + OVERHANG;
            double shift = Math.max(0, half - middle);
            double end = Math.max(width, Math.max(to, middle + half) + label);
            return new Box(shift + end, shift + middle - half, shift + middle + half, levels + 1);
        }
    }

    private final DerivationView tree;
    private final LatexOptions options;
    private final Notation notation;
    private final IdentityHashMap<Derivation, Cut> cuts = new IdentityHashMap<>();
    private int wrapped;

    private TreeCuts(DerivationView tree, LatexOptions options, int longestPhrase) {
        this.tree = tree;
        this.options = options;
        this.notation = tree.notation(longestPhrase);
        fit(tree.root(), 1);
    }

    /** Shorter phrases need fewer cuts but more names. */
    static TreeCuts best(DerivationView tree, LatexOptions options) {
        TreeCuts best = new TreeCuts(tree, options, LONGEST_PHRASES.getFirst());
        for (int longest : LONGEST_PHRASES.subList(1, LONGEST_PHRASES.size())) {
            if (!best.cuts.isEmpty() || best.wrapped > 0) {
                TreeCuts other = new TreeCuts(tree, options, longest);
                best = other.cost() < best.cost() ? other : best;
            }
        }
        return best;
    }

    private int cost() {
        return notation.legend().size() + COST_OF_A_CUT * cuts.size() + COST_OF_A_WRAPPED_JUDGMENT * wrapped;
    }

    Notation notation() {
        return notation;
    }

    Optional<Cut> cut(Derivation premise) {
        return Optional.ofNullable(cuts.get(premise));
    }

    String label(Derivation node) {
        return options.labels() ? DerivationView.label(node) : DerivationView.fault(node);
    }

    /** The width of the paragraph to set a judgment in, if it is too long for a line. */
    Optional<Double> paragraph(Derivation node, Formula judgment) {
        double room = room(node);
        return LatexWidths.of(judgment, notation.legend()) > room ? Optional.of(room) : Optional.empty();
    }

    private double room(Derivation node) {
        return Math.max(NARROWEST_PARAGRAPH, options.width() - labelWidth(node) - 2 * OVERHANG - 0.1);
    }

    private double labelWidth(Derivation node) {
        return LABEL_GAP + LatexWidths.of(label(node), false) * options.medium().labelScale;
    }

    private Box fit(Derivation node, long level) {
        double natural = LatexWidths.of(node.judgment(notation), notation.legend());
        double own = Math.min(natural, room(node));
        wrapped += natural > own ? 1 : 0;
        if (node.status() == Derivation.Status.SIDE_CONDITION) {
            return Box.line(own);
        }
        List<Derivation> premises = tree.premises(node, level);
        List<Box> whole = new ArrayList<>();
        for (Derivation premise : premises) {
            whole.add(fit(premise, level + 1));
        }
        Plan plan = new Plan(node, own, whole, Cut.NAME_OVER_JUDGMENT);
        if (!plan.fits() || plan.chosen.size() > 1) {
            Plan terse = new Plan(node, own, whole, Cut.NAME);
            plan = !plan.fits() || terse.chosen.size() < plan.chosen.size() ? terse : plan;
        }
        for (int index : plan.chosen) {
            cuts.put(premises.get(index), plan.cut);
        }
        return plan.box();
    }

    /** Cuts premises in one way, those that gain most first, until the node fits or no cut gains anything. */
    private final class Plan {
        private final double own;
        private final double label;
        private final Cut cut;
        private final List<Box> boxes;
        private final List<Integer> chosen = new ArrayList<>(0);

        Plan(Derivation node, double own, List<Box> whole, Cut cut) {
            this.own = own;
            this.label = labelWidth(node);
            this.cut = cut;
            this.boxes = new ArrayList<>(whole);
            while (!fits()) {
                boolean isTall = box().levels > options.medium().levels;
                Optional<Integer> next = IntStream.range(0, boxes.size())
                        .boxed()
                        .filter(i -> !chosen.contains(i) && gain(boxes.get(i), isTall) > 0)
                        .max(Comparator.<Integer, Boolean>comparing(i -> boxes.get(i).levels > 1)
                                .thenComparingDouble(i -> gain(boxes.get(i), isTall)));
                if (next.isEmpty()) {
                    break;
                }
                chosen.add(next.get());
                boxes.set(next.get(), stub(boxes.get(next.get())));
            }
        }

        private Box stub(Box premise) {
            Box name = Box.line(SUBTREE_NAME);
            return cut == Cut.NAME ? name : name.over(premise.to - premise.from - 2 * OVERHANG, 0);
        }

        private double gain(Box premise, boolean isTall) {
            return isTall ? premise.levels - stub(premise).levels : premise.width - stub(premise).width - LABEL_GAP;
        }

        Box box() {
            return boxes.stream().reduce(Box::beside).orElse(Box.line(0)).over(own, label);
        }

        boolean fits() {
            Box box = box();
            return box.width <= options.width() && box.levels <= options.medium().levels;
        }
    }
}
