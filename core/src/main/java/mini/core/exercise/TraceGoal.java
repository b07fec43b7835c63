package mini.core.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.core.Event;
import mini.core.Host;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Table;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Proof;
import mini.semantics.rules.ProofSearch;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Wording;

/**
 * The small steps from a goal's configuration, by the course's rules with a file's changes. As with {@code Trace}, each
 * is sent to the host, and the value says why they stop early. A big-step goal's result must be where they end.
 */
public record TraceGoal(Goal goal, Optional<RuleFile> rules, long maxSteps) implements Request<Optional<Diagnostic>> {
    private static final long GOALS_PER_STEP = 100_000;

    @Override
    public Result<Optional<Diagnostic>> attempt(Host host) {
        List<Problem> problems = new ArrayList<>();
        try {
            trace(host, problems).ifPresent(problems::add);
        } catch (Stuck limit) {
            problems.add(Problem.limit(limit.reason().message()));
        }
        return Result.of(
                problems.stream()
                        .filter(problem -> problem.status() != Status.SUCCESS)
                        .findFirst()
                        .map(DeriveGoal::unplaced),
                problems);
    }

    private Phrase start() {
        Judgment judgment = goal.judgment();
        return switch (judgment.relation()) {
            case COMMAND -> Goal.configuration(judgment);
            case STEP, SUBSTITUTION -> judgment.subject();
            case ENVIRONMENT -> {
                if (!judgment.context().equals(Table.EMPTY)) {
                    throw Refusal.usage("a trace reduces by substitution, so its environment must be empty");
                }
                yield judgment.subject();
            }
            default -> throw Refusal.usage("a trace starts from a term, or from a command and a state");
        };
    }

    private Optional<Problem> trace(Host host, List<Problem> warnings) {
        Calculus calculus = new Calculus(goal.calculus().language(), Calculus.Style.SMALL_STEP);
        RuleSet set = RuleFile.rulesOf(calculus, rules);
        Drawings drawings = new Drawings(calculus);
        Set<Phrase> seen = new HashSet<>();
        Optional<String> rule = Optional.empty();
        Phrase configuration = start();
        for (long count = 0; ; count++) {
            host.emit(new Event.Step(drawings.row(count, rule, configuration)));
            ProofSearch search = new ProofSearch(set, new Budget(GOALS_PER_STEP));
            Judgment next = Judgment.step(configuration, Phrase.Meta.HOLE);
            List<Proof> steps = search.proofs(next);
            JudgmentPrinter printer = new JudgmentPrinter(calculus);
            if (steps.isEmpty()) {
                return calculus.isFinal(configuration)
                        ? unexpectedEnd(configuration, search, printer)
                        : Optional.of(DeriveGoal.whyStuck(search.bestTry(next), search, printer));
            } else if (!seen.add(configuration)) {
                return Optional.of(Problem.limit("this configuration has come up before, so the run never ends"));
            } else if (count == maxSteps) {
                return Optional.of(Problem.limit("the output is cut after " + Wording.count(maxSteps, "step")
                        + ": the rules or the program may never end" + DeriveGoal.raiseTheLimit(host)));
            } else if (steps.size() > 1 && warnings.isEmpty()) {
                warnings.add(Problem.warning("both " + steps.get(0).axiom().name() + " and "
                        + steps.get(1).axiom().name() + " give a step from row " + count
                        + ": the trace always takes the first"));
            }
            rule = Optional.of(steps.getFirst().axiom().name());
            configuration = steps.getFirst().judgment().result();
        }
    }

    private Optional<Problem> unexpectedEnd(Phrase end, ProofSearch search, JudgmentPrinter printer) {
        Judgment stated = goal.judgment();
        Phrase result = stated.relation() == Relation.COMMAND ? ((Node) end).part(1) : end;
        // A closure is no term, so it cannot be compared with one.
        boolean comparable = stated.relation() != Relation.STEP
                && !(stated.relation() == Relation.ENVIRONMENT
                        && end instanceof Node
                        && stated.result() instanceof Node);
        return !comparable || search.fits(stated.result(), result)
                ? Optional.empty()
                : Optional.of(DeriveGoal.fault("the judgment does not hold: the result is " + printer.quote(result)
                        + ", not " + printer.quote(stated.result())));
    }
}
