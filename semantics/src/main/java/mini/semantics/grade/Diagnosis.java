package mini.semantics.grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.rules.Rule;
import mini.semantics.rules.Unifier;

/** Says what keeps a line from being an instance of a rule. It shows the rule, and never the answer. */
final class Diagnosis {
    /** Of several rules, the one with the most progress is likely the one that was meant. */
    record Misfit(int progress, String message) {}

    private final Rule rule;
    private final Premises premises;
    private final Calculus calculus;
    private final Unifier unifier;
    private final JudgmentPrinter printer;
    private final Map<Phrase, Phrase> scope = new HashMap<>();
    private final List<Claim> unpaired;
    private int progress;

    Diagnosis(Rule rule, Premises premises, Calculus calculus, Unifier unifier, JudgmentPrinter printer) {
        this.rule = rule;
        this.premises = premises;
        this.calculus = calculus;
        this.unifier = unifier;
        this.printer = printer;
        this.unpaired = new ArrayList<>(premises.written());
    }

    Misfit of(Judgment written) {
        String fault = fault(unifier.instantiate(written));
        return new Misfit(progress, fault + ". " + rule.describe(printer));
    }

    private String fault(Judgment written) {
        if (!unifier.unifyQuestions(unifier.instantiate(rule.conclusion().question(), scope), written)) {
            progress = -1;
            return "this rule does not apply to " + printer.quote(unifier.resolve(written.subject()));
        }
        Unifier.Mark start = unifier.mark();
        progress = unifier.unify(unifier.instantiate(rule.conclusion(), scope), written) ? 1 : 0;
        unifier.undo(start);
        for (int index : rule.order()) {
            Optional<String> fault = premise(rule.premises().get(index));
            if (fault.isPresent()) {
                return fault.get();
            }
            progress += 2;
        }
        rule.impliedConditions().forEach(condition -> pair(unifier.instantiate(condition, scope)));
        if (!unpaired.isEmpty()) {
            return "line " + unpaired.getFirst().line().number() + " is not a premise of this rule";
        }
        String result = written.relation() == Relation.TYPING ? "the type" : "the result";
        return result
                + (premises.written().isEmpty() ? " is not what the rule gives" : " does not follow from the premises");
    }

    private Optional<String> premise(Judgment pattern) {
        Judgment needed = unifier.instantiate(pattern, scope);
        String shown = printer.quote(pattern);
        if (pair(needed)) {
            return Optional.empty();
        }
        Optional<String> near = find(written -> unifier.unifyQuestions(needed, written), false)
                .map(claim -> "the result on line " + claim.line().number() + " does not fit the premise " + shown)
                .or(() -> find(written -> sameSubject(needed, written), false)
                        .map(claim -> "line " + claim.line().number() + " has the wrong " + table()
                                + " for the premise " + shown));
        boolean isCondition = needed.relation().isSideCondition();
        if (near.isPresent()) {
            return near;
        } else if (premises.hasGap() || calculus.mayOmit(needed.relation())) {
            if (isCondition) {
                unifier.assume(needed);
            }
            return unifier.settle() ? Optional.empty() : Optional.of("the side condition " + shown + " does not hold");
        }
        return Optional.of(missing(pattern, needed));
    }

    private boolean pair(Judgment needed) {
        Optional<Claim> paired = find(written -> unifier.unify(needed, written), true);
        paired.ifPresent(found ->
                unpaired.removeIf(claim -> claim.line().number() == found.line().number()));
        return paired.isPresent();
    }

    private boolean sameSubject(Judgment needed, Judgment written) {
        return needed.relation() == written.relation() && unifier.unify(needed.subject(), written.subject());
    }

    private String missing(Judgment pattern, Judgment needed) {
        boolean isCondition = pattern.relation().isSideCondition();
        Phrase subject = unifier.resolve(needed.subject());
        boolean isGiven =
                !isCondition && subject.isGround() && !pattern.subject().is(Form.SUBSTITUTE);
        String premise = (isCondition ? "the side condition " : "the premise ") + printer.quote(pattern);
        long required = rule.premises().stream()
                .filter(it -> !calculus.mayOmit(it.relation()))
                .count();
        Optional<Claim> instead = unpaired.stream()
                .filter(claim -> premises.written().size() >= required
                        && claim.judgment().orElseThrow().relation() == pattern.relation())
                .findFirst();
        if (instead.isEmpty()) {
            return premise + (isGiven ? ", about " + printer.quote(subject) + "," : "") + " is missing";
        }
        String line = "line " + instead.get().line().number();
        if (isCondition) {
            return line + " is not " + premise + " for these premises";
        }
        return line + " is about "
                + printer.quote(instead.get().judgment().orElseThrow().subject())
                + (isGiven
                        ? ", but the rule needs a premise about " + printer.quote(subject)
                        : ", which does not fit " + premise);
    }

    private String table() {
        return calculus.language().isImperative()
                ? "state"
                : calculus.relation() == Relation.TYPING ? "context" : "environment";
    }

    /** The first unpaired premise that passes. What that binds is kept only on request. */
    private Optional<Claim> find(Predicate<Judgment> test, boolean keeps) {
        for (Claim claim : unpaired) {
            for (Judgment reading : Readings.ofPremise(claim.judgment().orElseThrow())) {
                Unifier.Mark mark = unifier.mark();
                boolean passes = test.test(unifier.instantiate(reading)) && unifier.settle();
                if (!passes || !keeps) {
                    unifier.undo(mark);
                }
                if (passes) {
                    return Optional.of(claim);
                }
            }
        }
        return Optional.empty();
    }
}
