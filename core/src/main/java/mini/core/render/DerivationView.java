package mini.core.render;

import java.util.Optional;
import java.util.function.Consumer;
import mini.semantics.bigstep.Derivation;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A derivation to show: its notation, how many levels, and why the search stopped if it did. */
public record DerivationView(Derivation root, Language language, long depth, Optional<Diagnostic> stop) {
    /** The tree that the search builds, which is partial if it gets stuck. */
    public static DerivationView derive(
            Language language, long maxSteps, long depth, Consumer<DerivationSearch> search) {
        DerivationSearch proof = DerivationSearch.withTree(maxSteps);
        Optional<Diagnostic> stop = Optional.empty();
        try {
            search.accept(proof);
        } catch (Stuck stuck) {
            stop = Optional.of(stuck.reason());
        }
        return new DerivationView(proof.tree(), language, depth, stop);
    }

    /** The root is at level 1. */
    boolean folds(Derivation node, long level) {
        return level >= depth && !node.premises().isEmpty();
    }

    /** The rule's name, or what stands in its place. Empty for a side condition. */
    static String label(Derivation node) {
        return switch (node.status()) {
            case STUCK -> node.rule().map(rule -> rule + " ").orElse("") + "STUCK";
            case CUT -> "CUT";
            case SIDE_CONDITION -> "";
            case PROVED, UNFINISHED -> node.rule().orElse("?");
        };
    }
}
