package mini.core.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import mini.core.Configuration;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.syntax.tree.Span;

/**
 * Makes an exercise of a tree or a trace. Without a seed it blanks all parts of the chosen kinds. A seed chooses about
 * half of them, and at least one, in a way that is the same on every platform.
 */
public record Blanks(Set<Part> parts, OptionalLong seed) {
    public static final Blanks NONE = new Blanks(Set.of(), OptionalLong.empty());

    public enum Part {
        RESULTS,
        RULES,
        /** In a trace, whole rows. */
        PREMISES
    }

    /** Deals the choices for one kind of part, to its places in order. */
    private final class Dealer {
        private final Part part;
        private final long certain;
        private long place;

        Dealer(Part part, long places) {
            this.part = part;
            this.certain = Math.floorMod(mix(-1), Math.max(1, places));
        }

        boolean next() {
            long here = place++;
            return parts.contains(part) && (seed.isEmpty() || here == certain || mix(here) < 0);
        }

        /** SplitMix64. */
        private long mix(long index) {
            long bits =
                    (seed.orElse(0) * 31 + part.name().length()) * 0xD1342543DE82EF95L + index * 0x9E3779B97F4A7C15L;
            bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
            bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
            return bits ^ (bits >>> 31);
        }
    }

    public DerivationView in(DerivationView tree) {
        if (parts.isEmpty()) {
            return tree;
        }
        Derivation root = tree.root();
        if (parts.contains(Part.PREMISES)) {
            // An axiom gets a gap too, or the exercise would be its own answer.
            root = seed.isEmpty() || root.premises().isEmpty()
                    ? withPremises(root, List.of(gap()))
                    : pruned(root, new Dealer(Part.PREMISES, root.premises().size()));
        }
        long places = judgments(root);
        root = blanked(root, new Dealer(Part.RESULTS, places), new Dealer(Part.RULES, places));
        return new DerivationView(root, tree.language(), tree.depth(), tree.stop());
    }

    private static long judgments(Derivation node) {
        return isSideCondition(node)
                ? 0
                : 1 + node.premises().stream().mapToLong(Blanks::judgments).sum();
    }

    private static boolean isSideCondition(Derivation node) {
        return node.status() == Derivation.Status.SIDE_CONDITION;
    }

    private static Derivation gap() {
        return Derivation.sideCondition(Span.NONE, _ -> Drawings.hole());
    }

    /** One gap stands for all the premises that a line loses. */
    private static Derivation pruned(Derivation node, Dealer dealer) {
        List<Derivation> kept = new ArrayList<>(node.premises());
        kept.removeIf(_ -> dealer.next());
        boolean lost = kept.size() < node.premises().size();
        kept.replaceAll(premise -> isSideCondition(premise) ? premise : pruned(premise, dealer));
        if (lost) {
            kept.add(gap());
        }
        return withPremises(node, kept);
    }

    private static Derivation withPremises(Derivation node, List<Derivation> premises) {
        return node.with(true, true, premises);
    }

    /** A side condition would give a blank result away, so it is left to the student too. */
    private static Derivation blanked(Derivation node, Dealer results, Dealer rules) {
        boolean keepsResult = !results.next();
        boolean keepsRule = !rules.next();
        List<Derivation> premises = new ArrayList<>();
        for (Derivation premise : node.premises()) {
            if (!isSideCondition(premise)) {
                premises.add(blanked(premise, results, rules));
            } else if (keepsResult) {
                premises.add(premise);
            }
        }
        if (premises.size() < node.premises().size()) {
            premises.add(gap());
        }
        return node.with(keepsResult, keepsRule, premises);
    }

    /** The first row always stays. A gap is a row without a rule, other than the first. */
    public List<Configuration> in(List<Configuration> trace) {
        Dealer rows = new Dealer(Part.PREMISES, trace.size() - 1L);
        Dealer results = new Dealer(Part.RESULTS, trace.size() - 1L);
        Dealer rules = new Dealer(Part.RULES, trace.size() - 1L);
        List<Configuration> exercise = new ArrayList<>(trace.subList(0, Math.min(1, trace.size())));
        boolean inGap = false;
        for (Configuration row : trace.subList(exercise.size(), trace.size())) {
            boolean isLeftOut = rows.next();
            Optional<String> rule = rules.next() ? Optional.of("?") : row.rule();
            boolean isBlank = results.next();
            if (!isLeftOut && !isBlank) {
                exercise.add(new Configuration(
                        row.step(), rule, row.program(), row.withRedex(), row.withResult(), row.redex(), row.state()));
            } else if (!isLeftOut || !inGap) {
                exercise.add(Drawings.row(
                        row.step(), rule.filter(_ -> !isLeftOut), _ -> Drawings.hole(), Span.NONE, Optional.empty()));
            }
            inGap = isLeftOut;
        }
        return exercise;
    }
}
