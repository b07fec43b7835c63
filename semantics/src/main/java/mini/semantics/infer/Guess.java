package mini.semantics.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Readback;
import mini.semantics.logic.Simplifier;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.BinaryOperator;

/** A possible conjunct of an invariant. One that comes from an assertion keeps its author's way of writing it. */
record Guess(Prop prop, Optional<Assertion> written) {
    Guess(Prop prop) {
        this(prop, Optional.empty());
    }

    /** The shortest first, with {@code a <= b} and {@code a >= b} as one equation. */
    static List<Assertion> asConjuncts(List<Guess> guesses) {
        List<Guess> joined = new ArrayList<>();
        for (Guess guess : guesses) {
            Guess kept = guess;
            if (guess.prop instanceof Prop.Comparison one) {
                for (Guess other : List.copyOf(joined)) {
                    if (Simplifier.simplify(other.prop.and(guess.prop)) instanceof Prop.Comparison both
                            && both.operator() == BinaryOperator.EQUAL
                            && both.subject().equals(one.subject())) {
                        joined.remove(other);
                        kept = new Guess(both);
                    }
                }
            }
            joined.add(kept);
        }
        return joined.stream()
                .sorted(Comparator.comparingDouble(Guess::length))
                .map(Guess::assertion)
                .toList();
    }

    private Assertion assertion() {
        return written.orElseGet(() -> Readback.of(prop));
    }

    /** How much it asks of a reader. */
    double length() {
        return Readback.length(prop);
    }
}
