package mini.semantics.logic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/** Answers queries until its time is up. One query may take a third of the time that is left. */
public final class Solver {
    public sealed interface Answer {}

    public record Impossible() implements Answer {}

    public record Example(Model model) implements Answer {}

    public record NoAnswer() implements Answer {}

    /** Up to this many, trying every case is quick. */
    private static final int FEW_CHOICES = 6;

    private final long deadline;

    public Solver(Duration time) {
        this.deadline = System.nanoTime() + time.toNanos();
    }

    /** One that stops sooner. */
    public Solver limitedTo(Duration time) {
        return new Solver(Collections.min(List.of(time, timeLeft())));
    }

    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    public boolean isImpossible(Query query) {
        return solve(query) instanceof Impossible;
    }

    public Answer solve(Query query) {
        Prop claim = Simplifier.simplify(Prop.all(query.claims()));
        if (claim.isFalse()) {
            return new Impossible();
        } else if (claim.isTrue()) {
            return new Example(new Model(Map.of()));
        }
        SortedSet<Atom> atoms = Atom.within(List.of(claim));
        List<Atom> choices = atoms.stream()
                .filter(atom -> atom.meaning() instanceof Atom.Choice)
                .toList();
        List<Prop> claims = List.of(claim);
        List<Princess.Relaxation> shortcuts = new ArrayList<>();
        if (choices.size() > FEW_CHOICES) {
            // Princess tries cases one by one, and n conditionals make 2ⁿ. Their bounds alone often settle the matter.
            claims = List.of(claim, Prop.all(query.hints()));
            shortcuts.add(new Princess.Relaxation(Set.copyOf(choices), true));
            shortcuts.add(
                    new Princess.Relaxation(Set.copyOf(choices.subList(0, choices.size() - FEW_CHOICES / 2)), false));
        } else if (claim.comparisons().anyMatch(it -> it.left().degree() > 1)
                || atoms.stream().anyMatch(Solver::isNonLinear)) {
            shortcuts.add(new Princess.Relaxation(Set.of(), true));
        }
        for (Princess.Relaxation shortcut : shortcuts) {
            if (ask(claims, shortcut, 6) instanceof Impossible impossible) {
                return impossible;
            }
        }
        return ask(claims, Princess.Relaxation.NONE, 3);
    }

    private static boolean isNonLinear(Atom atom) {
        return atom.dividesByUnknown() || atom.parts().anyMatch(part -> part.degree() > 1);
    }

    private Answer ask(List<Prop> claims, Princess.Relaxation relaxation, int shareOfTime) {
        long millis = timeLeft().dividedBy(shareOfTime).toMillis();
        return millis == 0 ? new NoAnswer() : Princess.solve(claims, relaxation, millis);
    }
}
