package mini.semantics.rules;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;

/**
 * An inference rule. Several may share a name.
 *
 * @param order the indices of the premises, in an order in which each can be solved from those before it
 */
public record Rule(String name, Judgment conclusion, List<Judgment> premises, List<Integer> order) {
    Rule map(String newName, UnaryOperator<Phrase> change) {
        return new Rule(
                newName,
                conclusion.map(change),
                premises.stream().map(premise -> premise.map(change)).toList(),
                order);
    }

    public boolean isNamed(String other) {
        return name.equalsIgnoreCase(other);
    }

    /** Whether it takes a small step of a part to a step of the whole. */
    public boolean carriesAStep() {
        return premises.stream().anyMatch(premise -> premise.relation() == Relation.STEP);
    }

    /** A quick test, which lets through some goals that the rule does not fit. */
    boolean mayConclude(Judgment goal) {
        return conclusion.relation() == goal.relation() && resembles(conclusion.subject(), goal.subject());
    }

    private static boolean resembles(Phrase pattern, Phrase phrase) {
        if (pattern instanceof Node left && phrase instanceof Node right && left.form() == right.form()) {
            for (int i = 0; i < Math.min(left.parts().size(), right.parts().size()); i++) {
                if (!resembles(left.part(i), right.part(i))) {
                    return false;
                }
            }
            return true;
        }
        return isOpen(pattern) || isOpen(phrase) || pattern.equals(phrase);
    }

    private static boolean isOpen(Phrase phrase) {
        return phrase instanceof Node node ? node.form().isFunction() : !phrase.isGround();
    }

    /** On one line, for a message. */
    public String describe(JudgmentPrinter printer) {
        return name + " concludes " + printer.quote(conclusion)
                + (premises.isEmpty()
                        ? ""
                        : premises.stream().map(printer::quote).collect(Collectors.joining(", ", " from ", "")));
    }
}
