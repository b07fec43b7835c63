package mini.semantics.smallstep;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;

/**
 * One transition of a program of type {@code P}. Each path runs from the whole program down to a part of it.
 *
 * @param rule the axiom used; the rules that only carry a step into a context are not named
 * @param redex the part that was rewritten, in the program before the step
 * @param result what it became, in the program after the step
 */
public record Step<P>(String rule, ArrayDeque<P> redex, ArrayDeque<P> result) {
    static <P> Step<P> axiom(String rule, P redex, P result) {
        return new Step<>(rule, new ArrayDeque<>(List.of(redex)), new ArrayDeque<>(List.of(result)));
    }

    /** The same step, seen from one level further out. */
    Step<P> inside(P before, Function<P, P> rebuild) {
        redex.push(before);
        result.push(rebuild.apply(next()));
        return this;
    }

    public P next() {
        return result.getFirst();
    }
}
