package mini.semantics.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Relation;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;

/** Finds an order in which a rule can be run: each metavariable must get its value before it is needed. */
final class PremiseOrder {
    private final Set<Phrase> known = new HashSet<>();

    private PremiseOrder() {}

    /** The conclusion is the first of the judgments. Throws {@link Unreadable} if there is no such order. */
    static List<Integer> of(List<Judgment> judgments, List<Line> lines, Calculus calculus) {
        Judgment conclusion = judgments.getFirst();
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, judgments.size() - 1).boxed().toList());
        if (conclusion.relation() == Relation.TYPING) {
            // Types are found by unification, in any order.
            return waiting;
        }
        PremiseOrder flow = new PremiseOrder();
        flow.learn(conclusion.context());
        flow.learn(conclusion.subject());
        List<Integer> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Integer next = waiting.stream()
                    .filter(index ->
                            flow.missing(judgments.get(index + 1).question()).isEmpty())
                    .findFirst()
                    .orElse(waiting.getFirst());
            flow.require(judgments.get(next + 1).question(), lines.get(next + 1), calculus);
            flow.learn(judgments.get(next + 1).result());
            waiting.remove(/* element */ next);
            order.add(next);
        }
        for (int i = 0; i < judgments.size(); i++) {
            flow.require(judgments.get(i), lines.get(i), calculus);
        }
        return order;
    }

    /** Matching gives a value to every metavariable that is not an argument of a function. */
    private void learn(Phrase pattern) {
        if (pattern instanceof Phrase.Meta) {
            known.add(pattern);
        } else if (pattern instanceof Node node && !node.form().isFunction()) {
            node.parts().forEach(this::learn);
        }
    }

    private Optional<Phrase> missing(Judgment judgment) {
        Set<Phrase> used = new LinkedHashSet<>();
        for (Phrase part : List.of(judgment.context(), judgment.subject(), judgment.result())) {
            Phrases.walk(part, used::add);
        }
        return used.stream()
                .filter(part -> part instanceof Phrase.Meta && !part.equals(Phrase.Meta.HOLE) && !known.contains(part))
                .findFirst();
    }

    private void require(Judgment judgment, Line line, Calculus calculus) {
        missing(judgment).ifPresent(meta -> {
            throw new Unreadable(
                    line.span(),
                    "nothing says what " + new JudgmentPrinter(calculus).quote(meta)
                            + " is: it must come from the left of the conclusion, or be the result of a premise");
        });
    }
}
