package mini.semantics.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mini.semantics.infer.Houdini.Candidate;
import mini.semantics.infer.Houdini.Site;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Readback;
import mini.syntax.assertion.Assertion;

/**
 * Looks for invariants that make some goals impossible, and for variants. It tries ever larger families of guesses.
 * What it finds is only a proposal: the caller proves it like an invariant that somebody wrote.
 */
public final class InvariantSearch {
    private enum Family {
        NONE,
        PLAIN,
        NUMERIC,
        POLYNOMIAL,
        FUNCTIONS,
        NEAR_DISJUNCTIONS,
        WIDE_DISJUNCTIONS,
        TRIPLES
    }

    /** One part in this many of the time is kept for cutting down what was found. */
    private static final int PARTS_OF_TIME = 5;

    private final Clues clues;
    private final Deadline deadline;
    private final Deadline end;
    private final Houdini houdini;
    private final List<Site> sites;
    private final List<Query> allGoals;
    private final IdentityHashMap<Loop, Guesses> guesses = new IdentityHashMap<>();
    private final IdentityHashMap<Site, Map<Prop, Candidate>> made = new IdentityHashMap<>();
    private final Map<Family, List<Candidate>> families = new HashMap<>();
    private final List<Query> settled = new ArrayList<>();
    private final Set<Candidate> needed = new LinkedHashSet<>();

    /** {@code open} are the loops whose placeholders the queries mention. */
    public InvariantSearch(Clues clues, List<Loop> open, List<Query> goals, Deadline end) {
        this.clues = clues;
        this.deadline = end.sparing(PARTS_OF_TIME);
        this.end = end;
        this.houdini = new Houdini(deadline);
        this.sites = open.stream().map(loop -> new Site(clues.atoms(), loop)).toList();
        this.allGoals = goals;
    }

    /** Settles as many of the goals as it can in time, and says whether that is all of them. */
    public boolean settleGoals() {
        List<Query> left = new ArrayList<>(allGoals);
        try {
            for (List<Family> tier : tiers()) {
                if (!left.isEmpty()) {
                    Set<Candidate> live = candidates(tier);
                    // A goal that no invariant bears on has had its chance.
                    left.removeIf(goal ->
                            settle(List.of(goal), live) || sites.stream().noneMatch(site -> site.bearsOn(goal)));
                }
            }
        } catch (Deadline.Passed _) {
            // What is settled stays so.
        }
        return allGoals.size() == settled.size();
    }

    /** Finds a variant, and adds to the invariants what its proof needs. */
    public Optional<Assertion> variant(Loop loop) {
        try {
            List<Polynomial> variants = Variants.guesses(loop, guessesFor(loop).literals(), clues.atoms());
            for (List<Family> tier :
                    List.of(List.of(Family.NONE), List.of(Family.PLAIN), List.of(Family.PLAIN, Family.NUMERIC))) {
                Set<Candidate> live = candidates(variants.isEmpty() ? List.of() : tier);
                for (Polynomial variant : variants) {
                    if (settle(Variants.violations(loop, variant, clues.atoms()), live)) {
                        return Optional.of(Readback.sum(variant));
                    }
                }
            }
        } catch (Deadline.Passed _) {
            // The proof is then of partial correctness.
        }
        return Optional.empty();
    }

    /** For each open loop, the conjuncts that the settled goals need. */
    public IdentityHashMap<Loop, List<Assertion>> invariants() {
        List<Candidate> bounds = sites.stream()
                .flatMap(site ->
                        Literals.boundsOfTest(site.loop).stream().map(bound -> candidate(site, new Guess(bound))))
                .toList();
        Set<Candidate> kept = houdini.until(end).minimal(settled, needed, bounds);
        IdentityHashMap<Loop, List<Assertion>> conjuncts = new IdentityHashMap<>();
        for (Site site : sites) {
            conjuncts.put(
                    site.loop,
                    Guess.asConjuncts(kept.stream()
                            .filter(it -> it.site == site)
                            .map(it -> it.guess)
                            .toList()));
        }
        return conjuncts;
    }

    private boolean settle(List<Query> goals, Set<Candidate> live) {
        Optional<Set<Candidate>> support = houdini.support(goals, live);
        support.ifPresent(used -> {
            needed.addAll(used);
            settled.addAll(goals);
        });
        return support.isPresent();
    }

    /** Products slow every query, so for a linear program they are tried late, and not with the disjunctions. */
    private List<List<Family>> tiers() {
        List<Family> singles = clues.isLinear()
                ? List.of(Family.PLAIN, Family.NUMERIC)
                : List.of(Family.PLAIN, Family.POLYNOMIAL, Family.NUMERIC);
        Function<List<Family>, List<Family>> and = more -> {
            List<Family> all = new ArrayList<>(singles);
            all.addAll(more);
            return all;
        };
        return sites.isEmpty()
                ? List.of(List.of(Family.NONE))
                : List.of(
                        List.of(Family.NONE),
                        List.of(Family.PLAIN),
                        singles.subList(0, 2),
                        List.of(Family.PLAIN, Family.FUNCTIONS),
                        and.apply(List.of(Family.NEAR_DISJUNCTIONS)),
                        List.of(Family.PLAIN, Family.POLYNOMIAL, Family.NUMERIC),
                        and.apply(List.of(Family.WIDE_DISJUNCTIONS)),
                        and.apply(List.of(Family.NEAR_DISJUNCTIONS, Family.TRIPLES)));
    }

    private Set<Candidate> candidates(List<Family> tier) {
        Set<Candidate> live = new LinkedHashSet<>(needed);
        for (Family family : tier) {
            if (!families.containsKey(family)) {
                families.put(family, members(family));
            }
            live.addAll(families.getOrDefault(family, List.of()));
        }
        return live;
    }

    private List<Candidate> members(Family family) {
        boolean isDisjunctive = family == Family.NEAR_DISJUNCTIONS || family == Family.WIDE_DISJUNCTIONS;
        Set<Candidate> invariant = isDisjunctive ? invariantDisjuncts(family == Family.WIDE_DISJUNCTIONS) : Set.of();
        List<Candidate> members = new ArrayList<>(invariant);
        for (Site site : family == Family.NONE ? List.<Site>of() : sites) {
            Guesses source = guessesFor(site.loop);
            Set<Prop> known = new HashSet<>();
            invariant.stream()
                    .filter(it -> it.site == site)
                    .forEach(it -> known.add(it.guess.prop().canonical()));
            List<Guess> found = switch (family) {
                case NONE, PLAIN -> source.plain();
                case NUMERIC -> source.numeric();
                case POLYNOMIAL -> source.polynomial();
                case FUNCTIONS -> source.functions();
                case NEAR_DISJUNCTIONS -> source.disjunctions(source.disjuncts(false), known);
                case WIDE_DISJUNCTIONS -> source.disjunctions(source.disjuncts(true), known);
                case TRIPLES -> source.triples(source.disjuncts(false));
            };
            found.forEach(guess -> members.add(candidate(site, guess)));
        }
        return members;
    }

    /** A disjunct that holds alone would make a useless disjunction with every other. */
    private Set<Candidate> invariantDisjuncts(boolean isWide) {
        Set<Candidate> live = new LinkedHashSet<>();
        for (Site site : sites) {
            Guesses source = guessesFor(site.loop);
            source.plausible(source.disjuncts(isWide)).forEach(guess -> live.add(candidate(site, guess)));
        }
        houdini.weed(live);
        return live;
    }

    private Candidate candidate(Site site, Guess guess) {
        return made.computeIfAbsent(site, _ -> new HashMap<>())
                .computeIfAbsent(guess.prop().canonical(), _ -> new Candidate(site, guess));
    }

    private Guesses guessesFor(Loop loop) {
        return guesses.computeIfAbsent(loop, _ -> new Guesses(loop, clues, allGoals, deadline));
    }
}
