package mini.semantics.grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Phrase;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Proof;
import mini.semantics.rules.ProofSearch;
import mini.semantics.rules.Rule;
import mini.semantics.rules.RuleSet;
import mini.semantics.rules.Unifier;
import mini.semantics.value.Stuck;

/** Corrects a wrong line or opens a hole, by searching the rules. */
final class Hints {
    private static final long BUDGET = 100_000;

    private final Calculus calculus;
    private final JudgmentPrinter printer;
    private final ProofSearch search;

    Hints(RuleSet rules, JudgmentPrinter printer) {
        this.calculus = rules.calculus();
        this.printer = printer;
        this.search = new ProofSearch(rules, new Budget(BUDGET));
    }

    /** For the first wrong line that the rules can correct, or else for the first hole. */
    Optional<Hint> first(Submission submission, List<Mark> marks) {
        Map<Integer, Supplier<Optional<Hint>>> advice = new HashMap<>();
        submission.tree().ifPresent(root -> offer(root, Optional.empty(), advice));
        List<Row> rows = submission.trace();
        for (int i = 0; i < rows.size(); i++) {
            int index = i;
            advice.put(rows.get(i).line().number(), () -> forRow(rows, index));
        }
        for (Verdict verdict : List.of(Verdict.WRONG, Verdict.OPEN)) {
            for (Mark mark : marks) {
                Optional<Hint> hint =
                        mark.verdict() == verdict && !mark.message().equals(TreeCheck.WAITS_FOR_PREMISES)
                                ? withinLimits(mark.line(), advice.getOrDefault(mark.line(), Optional::empty))
                                : Optional.empty();
                if (hint.isPresent()) {
                    return hint;
                }
            }
        }
        return Optional.empty();
    }

    private void offer(Claim claim, Optional<Claim> below, Map<Integer, Supplier<Optional<Hint>>> advice) {
        advice.put(claim.line().number(), () -> forClaim(claim, below));
        claim.premises().forEach(premise -> offer(premise, Optional.of(claim), advice));
    }

    private static Optional<Hint> withinLimits(int line, Supplier<Optional<Hint>> advice) {
        try {
            return advice.get();
        } catch (Stuck limit) {
            return Optional.of(
                    new Hint(line, "there is none, as " + limit.reason().message()));
        }
    }

    /** Nothing if the rules have no fault to find with the line, or none to start from. */
    private Optional<Hint> forClaim(Claim claim, Optional<Claim> below) {
        Optional<Judgment> own = claim.judgment()
                .filter(judgment -> calculus.has(judgment.relation())
                        && !judgment.relation().isSideCondition());
        if (own.filter(Judgment::isGround).isEmpty() && below.isPresent()) {
            Optional<Hint> hint = below.get()
                    .judgment()
                    .flatMap(goal -> prove(goal, below.get()))
                    .flatMap(proof -> asPremise(claim, below.get(), proof));
            if (hint.isPresent()) {
                return hint;
            }
        }
        return own.flatMap(judgment -> asConclusion(claim, judgment));
    }

    /** Prefers a proof that agrees with the written premises, since a term has many types, and a sequence many splits. */
    private Optional<Proof> prove(Judgment goal, Claim claim) {
        Premises premises = Premises.of(claim, calculus);
        List<Judgment> written = premises.written().stream()
                .map(premise -> premise.judgment().orElseThrow())
                .toList();
        List<Proof> proofs = search.proofs(Readings.ofConclusion(goal, premises).getFirst(), (proof, unifier) -> {
            for (Judgment premise : written) {
                for (Proof found : proof.premises()) {
                    if (unifies(found.judgment(), premise, unifier)) {
                        break;
                    }
                }
            }
        });
        return proofs.stream()
                .filter(proof ->
                        claim.rule().map(proof.rule().orElseThrow()::isNamed).orElse(true))
                .findFirst()
                .or(() -> proofs.stream().findFirst());
    }

    private static boolean unifies(Judgment found, Judgment written, Unifier unifier) {
        Unifier.Mark mark = unifier.mark();
        boolean unifies = unifier.unify(found, unifier.instantiate(written)) && unifier.settle();
        if (!unifies) {
            unifier.undo(mark);
        }
        return unifies;
    }

    private boolean says(Claim claim, Judgment found) {
        return claim.judgment().stream()
                .flatMap(written -> Readings.ofPremise(Readings.renamedLike(written, found)).stream())
                .anyMatch(written -> unifies(found, written, new Unifier(calculus, new Budget(BUDGET), false)));
    }

    private boolean asks(Claim claim, Judgment found) {
        return claim.judgment()
                .filter(written -> written.relation() == found.relation()
                        && ((written.subject().isGround() && search.fits(written.subject(), found.subject()))
                                || found.relation().isSideCondition()))
                .isPresent();
    }

    /** The proof's premises that no line says. The lines that say one are taken out of {@code unpaired}. */
    private List<Judgment> missing(Proof proof, List<Claim> unpaired) {
        List<Judgment> missing = new ArrayList<>();
        for (Proof premise : proof.premises()) {
            int index = 0;
            while (index < unpaired.size() && !says(unpaired.get(index), premise.judgment())) {
                index++;
            }
            if (index < unpaired.size()) {
                unpaired.remove(index);
            } else {
                missing.add(premise.judgment());
            }
        }
        return missing;
    }

    private Optional<Hint> asPremise(Claim claim, Claim below, Proof proof) {
        List<Claim> others = new ArrayList<>(below.premises());
        others.removeIf(other -> other.line().number() == claim.line().number());
        List<Judgment> missing = missing(proof, others);
        if (claim.isGap()) {
            missing.removeIf(premise -> !calculus.writes(premise.relation()));
            return Optional.of(
                    missing.isEmpty()
                            ? hint(claim, "no premise is missing: delete this `?`")
                            : hint(claim, "the next premise is " + printer.quote(missing.getFirst())));
        }
        return missing.stream()
                .filter(premise -> says(claim, premise))
                .findFirst()
                .or(() ->
                        missing.stream().filter(premise -> asks(claim, premise)).findFirst())
                .or(() -> claim.judgment()
                                .filter(written -> calculus.has(written.relation()))
                                .isEmpty()
                        ? missing.stream().findFirst()
                        : Optional.empty())
                .map(premise -> write(claim, premise));
    }

    private Optional<Hint> asConclusion(Claim claim, Judgment written) {
        Optional<Proof> found = prove(written, claim).or(() -> prove(written.question(), claim));
        if (found.isEmpty()) {
            return Optional.of(written)
                    .filter(Judgment::hasGroundQuestion)
                    .map(goal -> hint(claim, "this has no derivation: " + whyNot(goal)));
        }
        Proof proof = found.get();
        Rule rule = proof.rule().orElseThrow();
        if (!written.isGround()
                || !search.fits(written.result(), proof.judgment().result())) {
            return Optional.of(write(claim, proof.judgment()));
        } else if (claim.label().filter(name -> !rule.isNamed(name)).isPresent()) {
            return Optional.of(hint(claim, "the rule is " + rule.name()));
        }
        List<Claim> unpaired = new ArrayList<>(claim.premises());
        unpaired.removeIf(Claim::isGap);
        for (Judgment premise : missing(proof, unpaired)) {
            Optional<Claim> meant =
                    unpaired.stream().filter(other -> asks(other, premise)).findFirst();
            if (meant.isPresent()) {
                return Optional.of(write(meant.get(), premise));
            } else if (!calculus.mayOmit(premise.relation())) {
                return Optional.of(hint(claim, "this needs the premise " + printer.quote(premise)));
            }
        }
        return unpaired.stream()
                .findFirst()
                .map(extra -> hint(
                        extra,
                        "this is no premise of line " + claim.line().number() + ": delete it, or indent it less"));
    }

    private String whyNot(Judgment goal) {
        Judgment at = search.bestTry(goal).stuckAt().judgment();
        return search.recurs(at)
                ? printer.quote(at) + " comes up again in its own"
                : "no rule concludes " + printer.quote(at);
    }

    private Hint write(Claim claim, Judgment judgment) {
        return hint(claim, "write " + printer.quote(judgment));
    }

    private static Hint hint(Claim claim, String message) {
        return new Hint(claim.line().number(), message);
    }

    /** A last row that is right by itself is marked only because the run goes on. */
    private Optional<Hint> forRow(List<Row> rows, int index) {
        Row row = rows.get(index);
        Optional<Phrase> before =
                index == 0 ? Optional.empty() : rows.get(index - 1).complete();
        Optional<Proof> taken = before.flatMap(from -> steps(from).stream()
                .filter(step -> row.complete()
                        .filter(to -> search.fits(to, step.judgment().result()))
                        .isPresent())
                .findFirst());
        Optional<String> message;
        if (taken.isPresent()
                && !row.rule()
                        .map(taken.get().axiom()::isNamed)
                        .orElse(row.label().isEmpty())) {
            message = Optional.of("the rule is " + taken.get().axiom().name());
        } else if (index == 0 || taken.isPresent()) {
            message = row.complete().filter(_ -> index == rows.size() - 1).flatMap(this::nextStep);
        } else {
            message = before.map(from -> nextStep(from).orElse("no step is left to take: delete this row"));
        }
        return message.map(text -> new Hint(row.line().number(), text));
    }

    private List<Proof> steps(Phrase from) {
        return search.proofs(Judgment.step(from, Phrase.Meta.HOLE));
    }

    private Optional<String> nextStep(Phrase from) {
        return steps(from).stream()
                .findFirst()
                .map(step -> "the next step leads to "
                        + printer.quote(step.judgment().result()) + ", by "
                        + step.axiom().name());
    }
}
