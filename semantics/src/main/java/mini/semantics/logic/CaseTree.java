package mini.semantics.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search through the cases of some claims. It splits only a disjunction that the relaxed solution
 * breaks, and goes back past every split that a contradiction does not depend on. A set of reasons has a bit for each
 * claim that the caller numbered, and above those one for each level of the search.
 *
 * <p>A method that returns reasons has found a contradiction, and one that returns null has not.
 */
final class CaseTree {
    private static final int MAX_DEPTH = 600;
    private static final int ROUNDS_OF_ALGEBRA = 10;
    private static final int SPLITS_BEFORE_ALGEBRA = 2;

    /** A round of algebra with products takes about as long as this many steps without. */
    private static final int STEPS_OF_ALGEBRA = 10;

    /** A lemma is looked at only while the solution breaks it. */
    private static final class Clause {
        final Constraint.Any any;
        final BitSet reasons;
        final boolean isLemma;
        boolean isSplit;

        Clause(Constraint.Any any, BitSet reasons, boolean isLemma) {
            this.any = any;
            this.reasons = reasons;
            this.isLemma = isLemma;
        }
    }

    /** What all the searches for one query share. */
    record Context(
            Constraint.Table table,
            Deadline deadline,
            IntConsumer steps,
            List<Monomial> products,
            Predicate<Model> accepts,
            int firstLevel) {}

    private final Context context;
    private final Relaxation relaxation;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Clause> splitSoFar = new ArrayList<>();
    private final IdentityHashMap<Constraint, Integer> activity = new IdentityHashMap<>();
    private int contradictions;
    private boolean hasSkippedCases;

    CaseTree(Context context) {
        this.context = context;
        this.relaxation = new Relaxation(context.table(), context.deadline());
    }

    /** Whether a case was given up, so that a contradiction proves nothing. */
    boolean hasSkippedCases() {
        return hasSkippedCases;
    }

    @Nullable
    BitSet assume(Constraint constraint, BitSet reasons, boolean isLemma) {
        switch (constraint) {
            case Constraint.Limit limit -> {
                return relaxation.assume(limit, reasons);
            }
            case Constraint.Any any -> clauses.add(new Clause(any, reasons, isLemma));
            case Constraint.All all -> {
                for (Constraint part : all.parts()) {
                    BitSet conflict = assume(part, reasons, isLemma);
                    if (conflict != null) {
                        return conflict;
                    }
                }
            }
        }
        return null;
    }

    /** Returns null when the context has accepted a model. Arithmetic may split {@code guesses} times on one path. */
    @Nullable
    BitSet search(int guesses) {
        return search(context.firstLevel(), 0, guesses);
    }

    private @Nullable BitSet search(int level, int guessed, int guesses) {
        int rounds = 0;
        while (level - context.firstLevel() < MAX_DEPTH) {
            context.steps().accept(1);
            BitSet conflict = relaxation.solve();
            if (conflict != null) {
                return conflict;
            }
            Clause broken = mostUrgent(true);
            if (broken != null && open(broken.any).size() == 1) {
                conflict = assume(open(broken.any).getFirst(), settle(broken), broken.isLemma);
            } else if (broken != null) {
                return split(broken, level, guessed, guesses);
            } else if (context.accepts().test(relaxation.rounded())) {
                return null;
            } else {
                Refinement refinement = new Refinement(relaxation, context.table(), context.deadline());
                boolean needsAlgebra = !context.products().isEmpty() || guessed >= SPLITS_BEFORE_ALGEBRA;
                context.steps().accept(context.products().isEmpty() ? 0 : STEPS_OF_ALGEBRA);
                List<Fact> facts = needsAlgebra ? refinement.brokenConsequences(context.products()) : List.of();
                if (facts.isEmpty() || ++rounds > ROUNDS_OF_ALGEBRA) {
                    return refine(refinement, level, guessed, guesses);
                }
                for (int i = 0; conflict == null && i < facts.size(); i++) {
                    conflict = assume(
                            context.table().translate(facts.get(i).prop()),
                            facts.get(i).reasons(),
                            true);
                }
            }
            if (conflict != null) {
                return conflict;
            }
        }
        return skip(level);
    }

    private @Nullable BitSet refine(Refinement refinement, int level, int guessed, int guesses) {
        boolean hasWrongProduct = refinement.hasWrongProduct();
        // Algebra sees only bounds, so a disjunction that the solution happens to meet must become one.
        Clause unsplit = hasWrongProduct ? mostUrgent(false) : null;
        if (unsplit != null) {
            return split(unsplit, level, guessed, guesses);
        }
        List<Prop> cases = hasWrongProduct ? refinement.casesForProduct() : List.of();
        if (cases.isEmpty()) {
            cases = refinement.casesForFraction();
        }
        if (cases.isEmpty()) {
            cases = refinement.valueOfFunction().map(law -> law.parts(false)).orElse(List.of());
        }
        if (cases.isEmpty() || guessed >= guesses) {
            return skip(level);
        }
        Constraint.Any any = new Constraint.Any(
                cases.stream().map(context.table()::translate).toList());
        return split(new Clause(any, new BitSet(), true), level, guessed + 1, guesses);
    }

    private BitSet skip(int level) {
        hasSkippedCases = true;
        BitSet everything = new BitSet();
        everything.set(0, level);
        return everything;
    }

    /** Among the broken clauses, or else the other claims: the one with the fewest cases, then the last that mattered. */
    private @Nullable Clause mostUrgent(boolean mustBeBroken) {
        Clause best = null;
        int fewest = Integer.MAX_VALUE;
        int latest = 0;
        for (int i = 0; i < clauses.size() && fewest > 1; i++) {
            Clause clause = clauses.get(i);
            if (!clause.isSplit && (mustBeBroken ? !relaxation.meets(clause.any) : !clause.isLemma)) {
                int cases = Math.min(open(clause.any).size(), 2);
                int mattered = activity.getOrDefault(clause.any, 0);
                if (cases < fewest || mattered > latest) {
                    best = clause;
                    fewest = cases;
                    latest = mattered;
                }
            }
        }
        return best;
    }

    /** The options that no bound refutes, those that the solution meets first. */
    private List<Constraint> open(Constraint.Any any) {
        List<Constraint> open = new ArrayList<>();
        for (Constraint option : any.options()) {
            if (relaxation.refutation(option) == null) {
                open.add(relaxation.meets(option) ? 0 : open.size(), option);
            }
        }
        return open;
    }

    /** Marks the clause as dealt with, and returns why one of its open options must hold. */
    private BitSet settle(Clause clause) {
        clause.isSplit = true;
        splitSoFar.add(clause);
        BitSet reasons = Simplex.union(clause.reasons, clause.reasons);
        for (Constraint option : clause.any.options()) {
            BitSet refutation = relaxation.refutation(option);
            if (refutation != null) {
                reasons.or(refutation);
            }
        }
        return reasons;
    }

    private @Nullable BitSet split(Clause clause, int level, int guessed, int guesses) {
        List<Constraint> options = open(clause.any);
        BitSet reasons = settle(clause);
        BitSet thisCase = new BitSet();
        thisCase.set(level);
        for (Constraint option : options) {
            int bounds = relaxation.mark();
            int clauseCount = clauses.size();
            int splitCount = splitSoFar.size();
            BitSet conflict = assume(option, thisCase, clause.isLemma);
            conflict = conflict == null ? search(level + 1, guessed, guesses) : conflict;
            if (conflict == null || !conflict.get(level)) {
                return conflict;
            }
            relaxation.undoTo(bounds);
            clauses.subList(clauseCount, clauses.size()).clear();
            while (splitSoFar.size() > splitCount) {
                splitSoFar.removeLast().isSplit = false;
            }
            BitSet earlier = Simplex.union(conflict, conflict);
            earlier.clear(level);
            reasons.or(earlier);
            activity.put(clause.any, ++contradictions);
            conflict = option instanceof Constraint.Limit limit ? relaxation.assume(limit.not(), earlier) : null;
            if (conflict != null) {
                return conflict;
            }
        }
        return reasons;
    }
}
