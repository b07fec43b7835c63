package mini.semantics.grade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.outline.Line;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Rule;
import mini.semantics.rules.RuleSet;
import mini.semantics.rules.Unifier;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Language;

/** Checks one line of a tree against its own premises, which may stand in any order. */
final class TreeCheck {
    static final String WAITS_FOR_PREMISES = "fits so far, but waits for its premises";

    private static final long BUDGET = 10_000;

    private final RuleSet rules;
    private final Calculus calculus;
    private final JudgmentPrinter printer;

    TreeCheck(RuleSet rules, JudgmentPrinter printer) {
        this.rules = rules;
        this.calculus = rules.calculus();
        this.printer = printer;
    }

    /** Why a line cannot have that name, if no rule has it. */
    static Optional<String> unknownName(String name, RuleSet rules) {
        return rules.rules().stream().anyMatch(rule -> rule.isNamed(name))
                ? Optional.empty()
                : Optional.of(rules.calculus().title() + " have none called `" + name + "`"
                        + Spelling.didYouMean(name, rules.names())
                                .map(hint -> ": " + hint)
                                .orElse(""));
    }

    /** Nothing for a line that cannot be read, since that is marked already. */
    Optional<Mark> mark(Claim claim) {
        if (claim.isGap()) {
            return Optional.of(
                    claim.premises().isEmpty()
                            ? Mark.open(claim.line(), "a hole for the remaining premises")
                            : Mark.open(claim.line(), "a hole for the judgment that the lines below it prove"));
        }
        return claim.judgment().map(judgment -> {
            if (!calculus.has(judgment.relation())) {
                return Mark.wrong(claim.line(), otherForm(judgment.relation()));
            }
            return judgment.relation().isSideCondition() ? sideCondition(claim, judgment) : byRule(claim, judgment);
        });
    }

    private String otherForm(Relation relation) {
        if (relation == Relation.SUBSTITUTION && calculus.relation() == Relation.ENVIRONMENT) {
            return "this judgment has no environment, but the conclusion has one: every judgment has the form "
                    + (calculus.language() == Language.MINIFUN ? "`ρ ⊢ t → v`" : "`A; e ⇒ v`");
        }
        return relation == Relation.ENVIRONMENT && calculus.relation() == Relation.SUBSTITUTION
                ? "this judgment has an environment, but the conclusion has none"
                : "this kind of judgment is not one of " + calculus.title();
    }

    private Unifier unifier() {
        return new Unifier(calculus, new Budget(BUDGET), false);
    }

    private Mark sideCondition(Claim claim, Judgment condition) {
        Line line = claim.line();
        Unifier unifier = unifier();
        unifier.assume(unifier.instantiate(condition));
        if (!unifier.settle()) {
            return Mark.wrong(line, printer.quote(condition) + " does not hold");
        } else if (!claim.premises().isEmpty()) {
            return Mark.wrong(
                    line,
                    "a side condition has no premises, but line "
                            + claim.premises().getFirst().line().number() + " is indented below it");
        } else if (claim.rule().isPresent()) {
            return Mark.wrong(line, "a side condition holds by itself, not by a rule");
        }
        return condition.isGround() && !claim.asksForRule() ? Mark.right(line) : Mark.open(line, "a hole to fill");
    }

    private Mark byRule(Claim claim, Judgment judgment) {
        List<Rule> candidates = rules.candidates(judgment);
        if (claim.rule().isPresent()) {
            String name = claim.rule().get();
            Optional<String> unknown = unknownName(name, rules);
            if (unknown.isPresent()) {
                return Mark.wrong(claim.line(), unknown.get());
            }
            candidates.removeIf(rule -> !rule.isNamed(name));
            if (candidates.isEmpty()) {
                rules.rules().stream()
                        .filter(rule -> rule.isNamed(name))
                        .limit(1)
                        .forEach(candidates::add);
            }
        }
        Premises premises = Premises.of(claim, calculus);
        List<Judgment> readings = Readings.ofConclusion(judgment, premises);
        for (Rule rule : candidates) {
            if (readings.stream().anyMatch(reading -> new Match(rule, premises).holds(reading))) {
                return whenFitting(claim, judgment, premises);
            }
        }
        if (lacksValue(judgment)) {
            return Mark.wrong(
                    claim.line(), "the result must be a value, and " + printer.quote(judgment.result()) + " is none");
        }
        return Mark.wrong(
                claim.line(),
                candidates.stream()
                        .flatMap(rule -> readings.stream()
                                .map(reading ->
                                        new Diagnosis(rule, premises, calculus, unifier(), printer).of(reading)))
                        .filter(misfit -> misfit.progress() >= 0 || claim.rule().isPresent())
                        .min(Comparator.comparingInt(misfit -> -misfit.progress()))
                        .map(Diagnosis.Misfit::message)
                        .orElseGet(() -> noRule(judgment)));
    }

    private boolean lacksValue(Judgment judgment) {
        Phrase result = judgment.result();
        return judgment.relation() != Relation.STEP
                && ((result instanceof Node node && node.form().isOperation())
                        || (result instanceof Phrase.Name && !calculus.isValue(result)));
    }

    private String noRule(Judgment judgment) {
        boolean isLeftOver = judgment.relation() == Relation.SUBSTITUTION && judgment.subject() instanceof Phrase.Name;
        return isLeftOver
                ? "without an environment a variable has no rule: its value is substituted for it first"
                : "none of " + calculus.title() + " concludes anything about " + printer.quote(judgment.subject());
    }

    private static Mark whenFitting(Claim claim, Judgment judgment, Premises premises) {
        if (!judgment.isGround()) {
            return Mark.open(claim.line(), judgment.hasGroundQuestion() ? "the result is a hole" : "a hole to fill");
        } else if (claim.asksForRule()) {
            return Mark.open(claim.line(), "the rule's name is a hole");
        }
        boolean complete = !premises.hasGap() && premises.written().stream().allMatch(Claim::isComplete);
        return complete ? Mark.right(claim.line()) : Mark.open(claim.line(), WAITS_FOR_PREMISES);
    }

    /** A search for a way to pair the written premises with a rule's. */
    private final class Match {
        private final Rule rule;
        private final Premises premises;
        private final Unifier unifier = unifier();
        private final List<Judgment> needed = new ArrayList<>();

        Match(Rule rule, Premises premises) {
            this.rule = rule;
            this.premises = premises;
        }

        boolean holds(Judgment judgment) {
            Map<Phrase, Phrase> scope = new HashMap<>();
            needed.addAll(rule.premises());
            needed.addAll(rule.impliedConditions());
            if (premises.written().size() > needed.size()
                    || !unifier.unify(unifier.instantiate(rule.conclusion(), scope), unifier.instantiate(judgment))) {
                return false;
            }
            needed.replaceAll(premise -> unifier.instantiate(premise, scope));
            List<Judgment> written = new ArrayList<>();
            premises.written()
                    .forEach(claim ->
                            written.add(unifier.instantiate(claim.judgment().orElseThrow())));
            return pair(0, written);
        }

        private boolean pair(int index, List<Judgment> unpaired) {
            if (index == needed.size()) {
                return unpaired.isEmpty() && unifier.settle();
            }
            Judgment premise = needed.get(index);
            Unifier.Mark mark = unifier.mark();
            for (int i = 0; i < unpaired.size(); i++) {
                List<Judgment> others = new ArrayList<>(unpaired);
                for (Judgment reading : Readings.ofPremise(others.remove(i))) {
                    if (unifier.unify(premise, reading) && pair(index + 1, others)) {
                        return true;
                    }
                    unifier.undo(mark);
                }
            }
            boolean isImplied = index >= rule.premises().size();
            if (premise.relation().isSideCondition()) {
                unifier.assume(premise);
            }
            return (isImplied || premises.hasGap() || calculus.mayOmit(premise.relation()))
                    && pair(index + 1, unpaired);
        }
    }
}
