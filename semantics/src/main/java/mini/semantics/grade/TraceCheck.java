package mini.semantics.grade;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Phrase;
import mini.semantics.outline.Line;
import mini.semantics.rules.Budget;
import mini.semantics.rules.Proof;
import mini.semantics.rules.ProofSearch;
import mini.semantics.rules.Rule;
import mini.semantics.rules.RuleSet;

/** Checks one row of a trace against the row before it. */
final class TraceCheck {
    private static final long BUDGET = 200_000;

    /** How far to look, to tell a student that a row leaves steps out. */
    private static final int A_FEW_STEPS = 6;

    private final RuleSet rules;
    private final JudgmentPrinter printer;
    private final ProofSearch search;

    TraceCheck(RuleSet rules, JudgmentPrinter printer) {
        this.rules = rules;
        this.printer = printer;
        this.search = new ProofSearch(rules, new Budget(BUDGET));
    }

    List<Proof> steps(Phrase from) {
        return search.proofs(Judgment.step(from, Phrase.Meta.HOLE));
    }

    /** Nothing for a row that cannot be read, since that is marked already. */
    Optional<Mark> mark(List<Row> rows, int index) {
        Row row = rows.get(index);
        if (row.kind() == Row.Kind.GAP) {
            return Optional.of(Mark.open(row.line(), "a hole for further steps"));
        }
        return row.configuration()
                .map(configuration ->
                        index == 0 ? start(row, rows.size() == 1) : step(rows.get(index - 1), row, configuration));
    }

    private Mark start(Row row, boolean isAlone) {
        if (row.label().isPresent()) {
            return Mark.wrong(
                    row.line(), "no rule leads to the first row: a rule's name goes on the row that it gives");
        }
        return row.complete()
                .map(start -> isAlone && !steps(start).isEmpty()
                        ? Mark.open(row.line(), "no step is taken yet")
                        : Mark.right(row.line()))
                .orElseGet(() -> Mark.open(row.line(), "a hole to fill"));
    }

    private Mark step(Row before, Row row, Phrase to) {
        Line line = row.line();
        Optional<String> unknown = row.rule().flatMap(name -> TreeCheck.unknownName(name, rules));
        if (unknown.isPresent()) {
            return Mark.wrong(line, unknown.get());
        } else if (before.complete().isEmpty()) {
            return Mark.open(
                    line, to.isGround() ? "waits for line " + before.line().number() : "a hole to fill");
        }
        Phrase from = before.complete().get();
        Optional<String> fault =
                row.kind() == Row.Kind.STEPS ? faultOfSteps(from, row, to) : faultOfStep(from, row, to);
        if (fault.isPresent()) {
            return Mark.wrong(
                    line,
                    fault.get()
                            .replace("the row before", "line " + before.line().number()));
        } else if (!to.isGround()) {
            return Mark.open(line, "a hole to fill");
        }
        return row.asksForRule() ? Mark.open(line, "the rule's name is a hole") : Mark.right(line);
    }

    private Optional<String> faultOfSteps(Phrase from, Row row, Phrase to) {
        if (row.rule().isPresent()) {
            return Optional.of("several steps have no one rule: leave out its name");
        }
        return reaches(from, to, Integer.MAX_VALUE)
                ? Optional.empty()
                : Optional.of("no number of steps leads here from the row before");
    }

    private Optional<String> faultOfStep(Phrase from, Row row, Phrase to) {
        List<Proof> possible = steps(from);
        List<Proof> named = possible.stream()
                .filter(step -> row.rule().map(step.axiom()::isNamed).orElse(true))
                .toList();
        if (named.stream().anyMatch(step -> search.fits(to, step.judgment().result()))) {
            return Optional.empty();
        } else if (possible.isEmpty()) {
            return Optional.of(
                    rules.calculus().isFinal(from)
                            ? "the run has ended on the row before"
                            : "no rule applies to the row before");
        } else if (named.isEmpty()) {
            Rule rule = rules.rules().stream()
                    .filter(it -> it.isNamed(row.rule().orElseThrow()))
                    .findFirst()
                    .orElseThrow();
            return Optional.of(
                    rule.carriesAStep()
                            ? "a step is named by its axiom, not by " + rule.name()
                                    + ", which only carries it into a context"
                            : "this rule does not give the next step from the row before. " + rule.describe(printer));
        } else if (!search.fits(to, from) && reaches(from, to, A_FEW_STEPS)) {
            return Optional.of("this is more than one step from the row before");
        }
        return Optional.of("this does not follow from the row before. "
                + named.getFirst().axiom().describe(printer));
    }

    private boolean reaches(Phrase from, Phrase to, int most) {
        Set<Phrase> seen = new HashSet<>(List.of(from));
        for (Queue<Phrase> queue = new ArrayDeque<>(seen); !queue.isEmpty() && seen.size() <= most; ) {
            Phrase next = queue.remove();
            if (search.fits(to, next)) {
                return true;
            }
            steps(next).stream()
                    .map(step -> step.judgment().result())
                    .filter(seen::add)
                    .forEach(queue::add);
        }
        return false;
    }
}
