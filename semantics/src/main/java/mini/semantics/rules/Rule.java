package mini.semantics.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Relation;
import mini.syntax.tree.BinaryOperator;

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

    /** One name may cover rules for several kinds of phrase, as MiniFun's OP does. Each kind is replaced by itself. */
    boolean replaces(Rule old) {
        Phrase own = conclusion.subject();
        Phrase other = old.conclusion.subject();
        boolean sameKind = !(own instanceof Node left && other instanceof Node right)
                || (left.form() == right.form() && (!left.is(Form.BINARY) || resembles(left.part(0), right.part(0))));
        return isNamed(old.name)
                && conclusion.relation() == old.conclusion.relation()
                && sameKind
                && instantiates() == old.instantiates();
    }

    boolean isAbout(BinaryOperator operator) {
        return conclusion.subject() instanceof Node node
                && node.is(Form.BINARY)
                && node.part(0).equals(new Phrase.Operator(operator));
    }

    /** Whether it types a polymorphic variable, which no course's own rule does. */
    private boolean instantiates() {
        return conclusion.result().is(Form.INSTANTIATE);
    }

    /** Whether it takes a small step of a part to a step of the whole. */
    public boolean carriesAStep() {
        return premises.stream().anyMatch(premise -> premise.relation() == Relation.STEP);
    }

    /** The look-ups and calculations that it writes in the place of their results. A derivation may spell them out. */
    public List<Judgment> impliedConditions() {
        List<Judgment> conditions = new ArrayList<>();
        Phrases.walk(conclusion.result(), part -> {
            if (part instanceof Node call && call.is(Form.LOOKUP)) {
                conditions.add(new Judgment(Relation.BOUND, call.part(0), call.part(1), Phrase.Meta.HOLE));
            } else if (part instanceof Node call && call.is(Form.CALCULATE)) {
                conditions.add(new Judgment(Relation.IS, Node.NOTHING, call.part(0), Phrase.Meta.HOLE));
            }
        });
        return conditions;
    }

    /** A quick test, which lets through some goals that the rule does not fit. */
    boolean mayConclude(Judgment goal) {
        return conclusion.relation() == goal.relation() && resembles(conclusion.subject(), goal.subject());
    }

    private static boolean resembles(Phrase pattern, Phrase phrase) {
        if (pattern instanceof Node left && phrase instanceof Node right && left.form() == right.form()) {
            // The parts of a sequence depend on its grouping.
            for (int i = 0;
                    !left.is(Form.SEQUENCE)
                            && i < Math.min(left.parts().size(), right.parts().size());
                    i++) {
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
