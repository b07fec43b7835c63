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

    /** The shortest first, and two as one where they can be. */
    static List<Assertion> asConjuncts(List<Guess> guesses) {
        List<Guess> joined = new ArrayList<>();
        for (Guess guess : guesses) {
            Guess kept = guess;
            for (Guess other : List.copyOf(joined)) {
                Optional<Prop> both = asOne(other.prop, kept.prop);
                if (both.isPresent()) {
                    joined.remove(other);
                    kept = new Guess(both.get());
                }
            }
            joined.add(kept);
        }
        return joined.stream()
                .sorted(Comparator.comparingDouble(Guess::length))
                .map(Guess::assertion)
                .toList();
    }

    /** {@code p || a <= b} and {@code p || a >= b} are {@code p || a = b}, with or without a {@code p}. */
    private static Optional<Prop> asOne(Prop first, Prop second) {
        List<Prop> ofFirst = lackedBy(second, first);
        List<Prop> ofSecond = lackedBy(first, second);
        if (ofFirst.size() == 1
                && ofSecond.size() == 1
                && ofFirst.getFirst() instanceof Prop.Comparison one
                && Readback.isPlain(first)
                && Readback.isPlain(second)
                && Simplifier.simplify(one.and(ofSecond.getFirst())) instanceof Prop.Comparison both
                && both.operator() == BinaryOperator.EQUAL
                && both.subject().equals(one.subject())) {
            return Optional.of(Prop.junction(
                    false,
                    first.parts(false).stream()
                            .map(part -> part.equals(one) ? both : part)
                            .toList()));
        }
        return Optional.empty();
    }

    private static List<Prop> lackedBy(Prop other, Prop disjunction) {
        List<Prop> there = other.parts(false).stream().map(Prop::canonical).toList();
        return disjunction.parts(false).stream()
                .filter(part -> !there.contains(part.canonical()))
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
