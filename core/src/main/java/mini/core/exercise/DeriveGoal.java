package mini.core.exercise;

import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.core.explain.DerivationView;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Relation;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Proof;
import mini.semantics.rules.ProofSearch;
import mini.semantics.rules.RuleFile;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;

/** The derivation of a goal, by the course's rules with a file's changes. It shows {@code depth} levels. */
public record DeriveGoal(Goal goal, Optional<RuleFile> rules, long maxSteps, long depth)
        implements Request<DerivationView> {
    @Override
    public Result<DerivationView> attempt(Host host) {
        try {
            return derive(new ProofSearch(RuleFile.rulesOf(goal.calculus(), rules), new Budget(maxSteps)));
        } catch (Stuck limit) {
            throw Refusal.limit(limit.reason().message() + raiseTheLimit(host));
        }
    }

    static String raiseTheLimit(Host host) {
        return Parameter.MAX_STEPS.advice(host, "; if they do end, raise the limit with %s");
    }

    static Problem fault(String message) {
        return new Problem.General(Status.PROGRAM_AT_FAULT, message);
    }

    private Result<DerivationView> derive(ProofSearch search) {
        Judgment judgment = goal.judgment();
        JudgmentPrinter printer = new JudgmentPrinter(goal.calculus());
        boolean isTyping = judgment.relation() == Relation.TYPING;
        List<Proof> proofs = search.proofs(judgment);
        if (proofs.size() > 1 && !isTyping && judgment.relation() != Relation.STEP) {
            String results = printer.quote(proofs.get(0).judgment().result()) + " and "
                    + printer.quote(proofs.get(1).judgment().result());
            return shown(proofs.getFirst(), search, Optional.of(fault("the rules give two results: " + results)));
        } else if (!proofs.isEmpty()) {
            return shown(proofs.getFirst(), search, Optional.empty());
        }
        Optional<Proof> other = search.proofs(judgment.question()).stream().findFirst();
        if (other.isPresent()) {
            throw new Refusal(fault("the judgment does not hold: the " + (isTyping ? "type" : "result") + " is "
                    + printer.quote(other.get().judgment().result()) + ", not " + printer.quote(judgment.result())));
        } else if (isTyping) {
            throw new Refusal(fault(printer.quote(judgment.subject()) + " has no type by these rules"));
        }
        Proof partial = search.bestTry(judgment);
        return shown(partial, search, Optional.of(whyStuck(partial, search, printer)));
    }

    static Problem whyStuck(Proof partial, ProofSearch search, JudgmentPrinter printer) {
        Judgment at = partial.stuckAt().judgment();
        return search.recurs(at)
                ? Problem.limit(printer.quote(at) + " comes up again in its own derivation, so it has none")
                : fault("no rule concludes " + printer.quote(at));
    }

    private Result<DerivationView> shown(Proof proof, ProofSearch search, Optional<Problem> stop) {
        DerivationView view = new DerivationView(
                new Drawings(goal.calculus()).of(proof, search, maxSteps),
                goal.calculus().language(),
                depth,
                stop.map(DeriveGoal::unplaced));
        return Result.of(view, stop.stream().toList());
    }

    /** A phrase has no place in a source. */
    static Diagnostic unplaced(Problem problem) {
        Diagnostic.Kind kind =
                problem.status() == Status.NO_ANSWER ? Diagnostic.Kind.LIMIT : Diagnostic.Kind.WRONG_OPERAND;
        return new Diagnostic(kind, Span.NONE, problem.message());
    }
}
