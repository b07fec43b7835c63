package mini.core;

import java.util.Optional;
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
    /** ⟨i, s⟩ as the course writes it, or a term with its redex marked. */
    public Formula formula(Notation notation) {
        return state.map(memory -> new Formula()
                        .symbol("⟨")
                        .add(program.in(notation))
                        .symbol(", ")
                        .add(notation.fullState(memory))
                        .symbol("⟩"))
                .orElseGet(() -> withRedex.in(notation));
    }
}
