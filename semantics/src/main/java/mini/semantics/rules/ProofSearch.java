package mini.semantics.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import mini.semantics.judgment.Binders;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sequences;
import mini.semantics.value.Stuck;

/**
 * Goal-directed search over a set of rules. A goal that evaluates is solved once, with all its results, so rules that
 * share a premise cost nothing extra and a goal that needs itself is noticed. A typing is solved by unification.
 * Any method may throw {@link Stuck} at a limit.
 */
public final class ProofSearch {
    private static final int MAX_TYPINGS = 8;

    /** What is known of one goal. */
    private static final class Answers {
        final Map<Phrase, Proof> byResult = new LinkedHashMap<>();
        Proof bestTry;
        int progress = -1;
        boolean finished;

        Answers(Judgment question) {
            this.bestTry = Proof.leaf(question);
        }
    }

    private final RuleSet rules;
    private final Budget budget;
    private final Map<Judgment, Answers> table = new HashMap<>();
    private final Set<Rule> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Judgment> recurring = new HashSet<>();

    public ProofSearch(RuleSet rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
    }

    /** A proof for each result that fits the goal's, which may have holes. */
    public List<Proof> proofs(Judgment goal) {
        return proofs(goal, (_, _) -> {});
    }

    /** Gets a chance to settle the types that a proof leaves open. */
    public interface Guide {
        void settle(Proof proof, Unifier unifier);
    }

    public List<Proof> proofs(Judgment goal, Guide guide) {
        Unifier unifier = new Unifier(rules.calculus(), budget, true);
        List<Proof> found = new ArrayList<>();
        try {
            if (goal.relation() == Relation.TYPING) {
                unifier.schemes().avoid(goal);
                byRules(unifier.instantiate(goal), unifier, new Answers(goal), proof -> {
                    guide.settle(proof, unifier);
                    if (unifier.isSettled()) {
                        found.add(withTypesNamed(proof, unifier));
                    }
                    return found.size() >= (goal.isGround() ? 1 : MAX_TYPINGS);
                });
            } else if (goal.hasGroundQuestion()) {
                answers(goal.question()).byResult.values().stream()
                        .filter(proof -> fits(goal.result(), proof.judgment().result()))
                        .forEach(found::add);
            }
        } catch (StackOverflowError _) {
            throw Budget.limit("the search nests too deep: the rules or the program may never end");
        }
        return found;
    }

    /** Whether a result is the stated one, apart from holes, the names of bound variables and how sequences are grouped. */
    public boolean fits(Phrase stated, Phrase result) {
        if (stated.isGround()) {
            return Sequences.alike(stated, result) || Binders.alike(stated, result);
        }
        Unifier unifier = new Unifier(rules.calculus(), budget, false);
        return unifier.unify(unifier.instantiate(Judgment.step(result, stated)).result(), result) && unifier.settle();
    }

    /** How far the rules get with a goal that has no proof. */
    public Proof bestTry(Judgment goal) {
        Answers answers = table.get(goal.question());
        return answers == null ? Proof.leaf(goal.question()) : answers.bestTry;
    }

    /** Whether the goal came up again within its own derivation. */
    public boolean recurs(Judgment goal) {
        return recurring.contains(goal.question());
    }

    /** Whether the rule has concluded anything. */
    boolean hasUsed(Rule rule) {
        return used.contains(rule);
    }

    private Answers answers(Judgment question) {
        Answers known = table.get(question);
        if (known != null) {
            if (known.finished) {
                return known;
            }
            recurring.add(question);
            return new Answers(question);
        }
        Answers answers = new Answers(question);
        table.put(question, answers);
        Unifier unifier = new Unifier(rules.calculus(), budget, true);
        byRules(unifier.instantiate(question), unifier, answers, proof -> {
            Proof complete = resolved(proof, unifier);
            if (complete.isComplete() && unifier.isSettled()) {
                answers.byResult.putIfAbsent(complete.judgment().result(), complete);
            }
            return false;
        });
        answers.finished = true;
        return answers;
    }

    /** Hands each proof to {@code next}, until that says it has had enough. */
    private boolean byRules(Judgment goal, Unifier unifier, Answers record, Predicate<Proof> next) {
        budget.spendGoal();
        Judgment known = goal.withSubject(unifier.resolve(goal.subject()));
        for (Rule rule : rules.candidates(known)) {
            Unifier.Mark mark = unifier.mark();
            Map<Phrase, Phrase> scope = new HashMap<>();
            if (unifier.unify(unifier.instantiate(rule.conclusion(), scope), goal)
                    && new Attempt(rule, goal, scope, unifier, record, next).premises(List.of())) {
                return true;
            }
            unifier.undo(mark);
        }
        return false;
    }

    /** One use of a rule. */
    private final class Attempt {
        private final Rule rule;
        private final Judgment goal;
        private final Map<Phrase, Phrase> scope;
        private final Unifier unifier;
        private final Answers record;
        private final Predicate<Proof> next;

        Attempt(
                Rule rule,
                Judgment goal,
                Map<Phrase, Phrase> scope,
                Unifier unifier,
                Answers record,
                Predicate<Proof> next) {
            this.rule = rule;
            this.goal = goal;
            this.scope = scope;
            this.unifier = unifier;
            this.record = record;
            this.next = next;
        }

        /** Goes on after those premises, which are in the rule's working order. */
        boolean premises(List<Proof> proved) {
            if (!unifier.settle()) {
                return fail(proved, 0);
            } else if (proved.size() == rule.premises().size()) {
                used.add(rule);
                List<Proof> inOrder = new ArrayList<>(proved);
                for (int i = 0; i < proved.size(); i++) {
                    inOrder.set(rule.order().get(i), proved.get(i));
                }
                return next.test(new Proof(goal, Optional.of(rule), inOrder));
            }
            Judgment premise =
                    unifier.instantiate(rule.premises().get(rule.order().get(proved.size())), scope);
            if (premise.relation().isSideCondition()) {
                unifier.assume(premise);
                return unifier.settle() ? premises(with(proved, Proof.leaf(premise))) : fail(proved, 0);
            } else if (!unifier.settle()) {
                return fail(proved, 0);
            } else if (premise.relation() == Relation.TYPING) {
                return byRules(premise, unifier, record, proof -> premises(with(proved, proof)));
            }
            return evaluate(premise, proved);
        }

        private boolean evaluate(Judgment premise, List<Proof> proved) {
            Answers answers = answers(unifier.resolve(premise.question()));
            for (Proof proof : answers.byResult.values()) {
                budget.spend(Budget.WORK_PER_ANSWER);
                Unifier.Mark mark = unifier.mark();
                if (!unifier.unify(premise.result(), proof.judgment().result())) {
                    fail(with(proved, proof), -2);
                } else if (premises(with(proved, proof))) {
                    return true;
                }
                unifier.undo(mark);
            }
            return answers.byResult.isEmpty() && fail(with(proved, answers.bestTry), -1);
        }

        /** Keeps the try that got furthest. A last premise that gave nothing, or the wrong thing, counts for less. */
        private boolean fail(List<Proof> shown, int discount) {
            int progress = 3 * shown.size() + discount;
            if (progress > record.progress && goal.relation() != Relation.TYPING) {
                record.progress = progress;
                record.bestTry = new Proof(
                        record.bestTry.judgment(),
                        Optional.of(rule),
                        shown.stream().map(proof -> resolved(proof, unifier)).toList());
            }
            return false;
        }
    }

    private static List<Proof> with(List<Proof> proofs, Proof last) {
        List<Proof> longer = new ArrayList<>(proofs);
        longer.add(last);
        return longer;
    }

    /** A premise that came from the table has no unknowns, so only the top and its side conditions need resolving. */
    private static Proof resolved(Proof proof, Unifier unifier) {
        List<Proof> premises = new ArrayList<>(proof.premises());
        premises.replaceAll(premise -> premise.judgment().relation().isSideCondition()
                ? Proof.leaf(unifier.resolve(premise.judgment()))
                : premise);
        return new Proof(unifier.resolve(proof.judgment()), proof.rule(), premises);
    }

    private static Proof withTypesNamed(Proof proof, Unifier unifier) {
        unifier.schemes().name(unifier.resolve(proof.judgment().context()));
        unifier.schemes().name(unifier.resolve(proof.judgment().result()));
        List<Proof> premises = new ArrayList<>();
        for (Proof premise : proof.premises()) {
            premises.add(withTypesNamed(premise, unifier));
        }
        return new Proof(unifier.resolve(proof.judgment()), proof.rule(), premises);
    }
}
