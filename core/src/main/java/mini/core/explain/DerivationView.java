package mini.core.explain;

import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Notation;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A derivation to show: its notation, how many levels, and why the search stopped if it did. */
public record DerivationView(Derivation root, Language language, long depth, Optional<Diagnostic> stop) {

    /** The root is at level 1. */
    public boolean folds(Derivation node, long level) {
        return level >= depth && !node.premises().isEmpty();
    }

    /** Those that are shown. */
    public List<Derivation> premises(Derivation node, long level) {
        return folds(node, level) ? List.of() : node.premises();
    }

    /** A notation in which the names are numbered in the order of the run, whatever the order on the page. */
    public Notation notation(int longestPhrase) {
        Notation notation = new Notation(language, longestPhrase);
        reserveNames(root, 1, notation);
        return notation;
    }

    private void reserveNames(Derivation node, long level, Notation notation) {
        Cancellation.poll();
        notation.legend().reserve(node.question(notation));
        for (Derivation premise : premises(node, level)) {
            reserveNames(premise, level + 1, notation);
        }
        node.answer(notation).ifPresent(notation.legend()::reserve);
    }

    /** The rule's name, or what stands in its place. Empty for a side condition. */
    public static String label(Derivation node) {
        return switch (node.status()) {
            case STUCK -> node.rule().map(rule -> rule + " ").orElse("") + fault(node);
            case CUT, RECURS, SIDE_CONDITION -> fault(node);
            case PROVED, UNFINISHED -> node.rule().orElse("?");
        };
    }

    /** Why the search stopped at this node. Empty if it did not. */
    public static String fault(Derivation node) {
        return switch (node.status()) {
            case STUCK, CUT, RECURS -> node.status().name();
            case PROVED, UNFINISHED, SIDE_CONDITION -> "";
        };
    }
}
