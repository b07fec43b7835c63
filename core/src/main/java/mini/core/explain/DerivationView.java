package mini.core.explain;

import java.util.Optional;
import mini.semantics.bigstep.Derivation;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A derivation to show: its notation, how many levels, and why the search stopped if it did. */
public record DerivationView(Derivation root, Language language, long depth, Optional<Diagnostic> stop) {

    /** The root is at level 1. */
    public boolean folds(Derivation node, long level) {
        return level >= depth && !node.premises().isEmpty();
    }

    /** The rule's name, or what stands in its place. Empty for a side condition. */
    public static String label(Derivation node) {
        return switch (node.status()) {
            case STUCK -> node.rule().map(rule -> rule + " ").orElse("") + "STUCK";
            case CUT -> "CUT";
            case SIDE_CONDITION -> "";
            case PROVED, UNFINISHED -> node.rule().orElse("?");
        };
    }
}
