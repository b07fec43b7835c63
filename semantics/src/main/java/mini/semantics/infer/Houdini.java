package mini.semantics.infer;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.CaseSplit;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Replacement;
import mini.semantics.logic.Solver;
import mini.syntax.tree.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Flanagan and Leino's Houdini, led by the goals: it assumes every guess, sees which ones the goals use, proves those
 * in turn, and drops all that a counterexample refutes. So most guesses never cost a query.
 */
final class Houdini {
    private static final int STEPS_FOR_A_QUERY = 1_500;

    /** A loop, with the means to read a guess at each of its points. */
    static final class Site {
        final Loop loop;
        private final Map<Place, Replacement> readers = new EnumMap<>(Place.class);

        Site(Atoms atoms, Loop loop) {
            this.loop = loop;
            readers.put(Place.ENTRY, new Replacement(atoms, loop.entry().values()));
            readers.put(Place.END, new Replacement(atoms, loop.end().values()));
            readers.put(Place.HEAD, new Replacement(atoms, loop.inside().values()));
        }

        private Replacement reader(Place place) {
            return requireNonNull(readers.get(place));
        }

        boolean bearsOn(Query query) {
            return reach(this, query.claims()) != Reach.NEVER;
        }
    }

    private enum Place {
        ENTRY,
        END,
        HEAD
    }

    static final class Candidate {
        final Site site;
        final Guess guess;
        private final Map<Place, Prop> read = new EnumMap<>(Place.class);
        private final Map<Place, Query> violations = new EnumMap<>(Place.class);
        private @Nullable Prop guarded;

        Candidate(Site site, Guess guess) {
            this.site = site;
            this.guess = guess;
        }

        private Prop at(Place place) {
            return read.computeIfAbsent(place, _ -> site.reader(place).in(guess.prop()));
        }

        private Query violation(Place place) {
            Loop.Point point = place == Place.ENTRY ? site.loop.entry() : site.loop.end();
            return violations.computeIfAbsent(
                    place, _ -> point.reached().and(at(place).not()));
        }

        /** For a query in which the loop is reached only on some paths. */
        private Prop whereReached() {
            if (guarded == null) {
                guarded = site.loop.placeholder().implies(at(Place.HEAD));
            }
            return guarded;
        }
    }

    private enum Reach {
        NEVER,
        SOMETIMES,
        ALWAYS
    }

    private record Attempt(Solver.Answer answer, List<Candidate> used) {}

    private final Deadline deadline;
    private final CaseSplit solver;
    private final IdentityHashMap<Query, List<Candidate>> proofs;

    Houdini(Deadline deadline) {
        this(deadline, new IdentityHashMap<>());
    }

    private Houdini(Deadline deadline, IdentityHashMap<Query, List<Candidate>> proofs) {
        this.deadline = deadline;
        this.solver = new CaseSplit(deadline, STEPS_FOR_A_QUERY);
        this.proofs = proofs;
    }

    /** One that knows the same proofs. */
    Houdini until(Deadline later) {
        return new Houdini(later, proofs);
    }

    /** Candidates that are invariant together and make the goals impossible. Those refuted on the way leave {@code live}. */
    Optional<Set<Candidate>> support(List<Query> goals, Set<Candidate> live) {
        while (true) {
            Set<Candidate> needed = new LinkedHashSet<>();
            for (Query goal : goals) {
                Attempt attempt = attempt(goal, live);
                if (!(attempt.answer() instanceof Solver.Impossible)) {
                    return Optional.empty();
                }
                needed.addAll(attempt.used());
            }
            if (close(needed, live)) {
                return Optional.of(needed);
            }
        }
    }

    /** Leaves in {@code live} only what is invariant. */
    void weed(Set<Candidate> live) {
        boolean isClosed = false;
        while (!isClosed) {
            isClosed = close(new LinkedHashSet<>(live), live);
        }
    }

    /**
     * Drops one after the other, the longest first, as long as the rest will do and there is time. The {@code preferred}
     * ones may take the place of others, and go last.
     */
    Set<Candidate> minimal(List<Query> goals, Set<Candidate> enough, List<Candidate> preferred) {
        Set<Candidate> order = new LinkedHashSet<>(preferred);
        enough.stream()
                .sorted(Comparator.comparingDouble(candidate -> candidate.guess.length()))
                .forEach(order::add);
        Set<Candidate> best = enough;
        Set<Candidate> live = order;
        try {
            for (Candidate candidate : List.copyOf(order).reversed()) {
                Set<Candidate> rest = new LinkedHashSet<>(live);
                rest.remove(candidate);
                Optional<Set<Candidate>> support = best.contains(candidate) ? support(goals, rest) : Optional.of(best);
                if (support.isPresent()) {
                    best = support.get();
                    live = rest;
                }
            }
        } catch (Deadline.Passed _) {
            // A longer invariant is still one.
        }
        return best;
    }

    /** Adds what the proofs of the needed candidates use. Says false as soon as one of them has had to go. */
    private boolean close(Set<Candidate> needed, Set<Candidate> live) {
        List<Candidate> pending = new ArrayList<>(needed);
        for (int i = 0; i < pending.size(); i++) {
            Candidate candidate = pending.get(i);
            for (Place place : List.of(Place.ENTRY, Place.END)) {
                Attempt attempt = attempt(candidate.violation(place), live);
                if (!(attempt.answer() instanceof Solver.Impossible)) {
                    if (attempt.answer() instanceof Solver.Example(Model model)) {
                        dropRefuted(candidate.site, place, model, live);
                    }
                    live.remove(candidate);
                    return false;
                }
                attempt.used().stream().filter(needed::add).forEach(pending::add);
            }
        }
        return true;
    }

    private void dropRefuted(Site site, Place place, Model model, Set<Candidate> live) {
        List<Candidate> refuted = live.stream()
                .filter(other -> other.site == site && !model.satisfies(List.of(other.at(place))))
                .toList();
        refuted.forEach(live::remove);
        // Runs may have missed a phase of the loop. The equations that it breaks may still hold in combination.
        List<Polynomial> zeros = new ArrayList<>();
        for (Candidate candidate : refuted) {
            if (candidate.guess.prop()
                            instanceof Prop.Comparison(Polynomial left, BinaryOperator operator, BigInteger right)
                    && operator == BinaryOperator.EQUAL
                    && left.isLinear()) {
                zeros.add(left.minus(Polynomial.of(right)));
            }
        }
        Replacement reader = site.reader(place);
        for (int i = 1; i < zeros.size(); i++) {
            Polynomial first = zeros.getFirst();
            Polynomial other = zeros.get(i);
            Prop combined = Prop.equal(
                    other.times(model.valueOf(reader.in(first))), first.times(model.valueOf(reader.in(other))));
            if (combined instanceof Prop.Comparison) {
                live.add(new Candidate(site, new Guess(combined)));
            }
        }
    }

    private Attempt attempt(Query query, Set<Candidate> live) {
        deadline.check();
        List<Candidate> known = proofs.get(query);
        if (known != null && live.containsAll(known)) {
            return new Attempt(new Solver.Impossible(), known);
        }
        IdentityHashMap<Site, Reach> reach = new IdentityHashMap<>();
        List<Candidate> assumed = new ArrayList<>();
        List<Prop> assumptions = new ArrayList<>();
        for (Candidate candidate : live) {
            Reach how = reach.computeIfAbsent(candidate.site, site -> reach(site, query.claims()));
            if (how != Reach.NEVER) {
                assumed.add(candidate);
                assumptions.add(how == Reach.ALWAYS ? candidate.at(Place.HEAD) : candidate.whereReached());
            }
        }
        CaseSplit.Outcome outcome = solver.solve(query, assumptions);
        deadline.check();
        List<Candidate> used = new ArrayList<>();
        for (int i = outcome.used().nextSetBit(0); i >= 0; i = outcome.used().nextSetBit(i + 1)) {
            used.add(assumed.get(i));
        }
        if (outcome.answer() instanceof Solver.Impossible) {
            proofs.put(query, used);
        }
        return new Attempt(outcome.answer(), used);
    }

    private static Reach reach(Site site, Collection<Prop> claims) {
        Prop placeholder = site.loop.placeholder();
        if (claims.contains(placeholder)) {
            return Reach.ALWAYS;
        }
        return claims.stream().flatMap(Prop::comparisons).anyMatch(placeholder::equals) ? Reach.SOMETIMES : Reach.NEVER;
    }
}
