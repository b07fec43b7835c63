package mini.semantics.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A small solver for integer arithmetic. Inference asks it thousands of easy questions, and needs to know which
 * assumptions each answer used. It gives up after a number of steps, and on numbers beyond 64 bits.
 */
public final class CaseSplit {
    /** If the claims are impossible, {@code used} has the indexes of the assumptions that it took to show that. */
    public record Outcome(Solver.Answer answer, BitSet used) {}

    /** Deep searches for a model can go astray, so shallow ones come first. */
    private static final List<Integer> GUESSES = List.of(3, 7, 14, 40);

    private static final int ROUNDS_OF_INSTANCES = 6;

    private final Constraint.Table table = new Constraint.Table();
    private final IdentityHashMap<Prop, Boolean> isPlain = new IdentityHashMap<>();
    private final Deadline deadline;
    private final int steps;
    private int stepsLeft;
    private @Nullable Model lastModel;

    /** It is quicker if the same objects come again in later queries. */
    public CaseSplit(Deadline deadline, int stepsForEachQuery) {
        this.deadline = deadline;
        this.steps = stepsForEachQuery;
    }

    public Outcome solve(Query query, List<Prop> assumptions) {
        stepsLeft = steps;
        Definitions definitions = new Definitions();
        Stream.of(query.claims(), query.hints(), assumptions)
                .flatMap(List::stream)
                .filter(claim -> !isPlain(claim) || query.claims().contains(claim))
                .forEach(definitions::include);
        try {
            boolean isWide = false;
            for (int round = 0; round < ROUNDS_OF_INSTANCES; round++) {
                lastModel = null;
                Outcome outcome = deepening(query, assumptions, definitions);
                if (!(outcome.answer() instanceof Solver.NoAnswer)) {
                    return outcome;
                }
                boolean hasNew = lastModel != null && definitions.instantiateAgainst(lastModel);
                if (!isWide && (!hasNew || round > 1)) {
                    isWide = true;
                    hasNew = definitions.instantiateWidely();
                }
                if (!hasNew) {
                    break;
                }
            }
        } catch (ArithmeticException | Deadline.Passed _) {
            // The caller may have a stronger prover.
        }
        return new Outcome(new Solver.NoAnswer(), new BitSet());
    }

    /** Whether it is linear, and has only unknowns for atoms. */
    private boolean isPlain(Prop claim) {
        return isPlain.computeIfAbsent(
                claim, _ -> claim.comparisons().allMatch(it -> it.left().isLinear()));
    }

    private Outcome deepening(Query query, List<Prop> assumptions, Definitions definitions) {
        List<Prop> lemmas = new ArrayList<>(definitions.lemmas());
        lemmas.addAll(query.hints());
        // The goal comes last in a query, and the search should start from it.
        List<Prop> required = new ArrayList<>(query.claims().reversed());
        required.addAll(definitions.exact());
        Set<Monomial> products = new TreeSet<>();
        Stream.of(required, lemmas, assumptions)
                .flatMap(List::stream)
                .filter(claim -> !isPlain(claim))
                .flatMap(Prop::comparisons)
                .forEach(comparison -> products.addAll(comparison.left().terms().keySet()));
        products.removeIf(monomial -> monomial.degree() < 2);
        CaseTree.Context context = new CaseTree.Context(
                table,
                deadline,
                this::spend,
                List.copyOf(products),
                model -> {
                    lastModel = model;
                    return model.satisfies(query.claims().reversed()) && model.satisfies(assumptions);
                },
                assumptions.size());
        for (int guesses : GUESSES) {
            CaseTree tree = new CaseTree(context);
            BitSet conflict = assume(tree, required, false, false);
            conflict = conflict == null ? assume(tree, lemmas, true, false) : conflict;
            conflict = conflict == null ? assume(tree, assumptions, true, true) : conflict;
            conflict = conflict == null ? tree.search(guesses) : conflict;
            if (conflict == null && lastModel != null) {
                return new Outcome(new Solver.Example(lastModel), new BitSet());
            } else if (conflict != null && !tree.hasSkippedCases()) {
                return new Outcome(new Solver.Impossible(), conflict);
            }
        }
        return new Outcome(new Solver.NoAnswer(), new BitSet());
    }

    private @Nullable BitSet assume(CaseTree tree, List<Prop> props, boolean areLemmas, boolean areNumbered) {
        BitSet conflict = null;
        for (int i = 0; conflict == null && i < props.size(); i++) {
            BitSet reasons = new BitSet();
            if (areNumbered) {
                reasons.set(i);
            }
            conflict = tree.assume(table.of(props.get(i)), reasons, areLemmas);
        }
        return conflict;
    }

    private void spend(int count) {
        deadline.check();
        stepsLeft -= count;
        if (stepsLeft < 0) {
            throw new Deadline.Passed();
        }
    }
}
