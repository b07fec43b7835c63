package mini.core;

import java.util.Optional;
import java.util.function.Function;
import mini.semantics.bigstep.Derivation;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.State;
import mini.syntax.tree.Span;

/**
 * One line of a trace.
 *
 * @param rule the rule that led here; empty for the first line
 * @param program the program, with nothing marked
 * @param withRedex the program, with the part marked that the next step rewrites
 * @param withResult the program, with the part marked that the last step produced
 * @param redex the place in the source of what the next step rewrites
 * @param state the memory, in an imperative language
 */
public record Configuration(
        long step,
        Optional<String> rule,
        Derivation.Text program,
        Derivation.Text withRedex,
        Derivation.Text withResult,
        Span redex,
        Optional<State> state) {
    /** The program and the state as the course writes them, or a term with its redex marked. */
    public Formula formula(Notation notation) {
        return formula(notation, notation::fullState);
    }

    public Formula formula(Notation notation, Function<State, Formula> spelling) {
        return state.map(memory -> notation.configuration(program.in(notation), spelling.apply(memory)))
                .orElseGet(() -> withRedex.in(notation));
    }
}
