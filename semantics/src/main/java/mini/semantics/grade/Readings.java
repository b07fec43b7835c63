package mini.semantics.grade;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.semantics.judgment.Binders;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sequences;
import mini.syntax.tree.BinaryOperator;

/** The judgments that a written line may stand for, where a student is free to choose. */
final class Readings {
    private static final Map<BinaryOperator, BinaryOperator> NEGATED = Map.of(
            BinaryOperator.EQUAL, BinaryOperator.NOT_EQUAL,
            BinaryOperator.NOT_EQUAL, BinaryOperator.EQUAL,
            BinaryOperator.LESS, BinaryOperator.GREATER_EQUAL,
            BinaryOperator.GREATER_EQUAL, BinaryOperator.LESS,
            BinaryOperator.GREATER, BinaryOperator.LESS_EQUAL,
            BinaryOperator.LESS_EQUAL, BinaryOperator.GREATER);

    private static final Map<BinaryOperator, BinaryOperator> MIRRORED = Map.of(
            BinaryOperator.LESS, BinaryOperator.GREATER,
            BinaryOperator.GREATER, BinaryOperator.LESS,
            BinaryOperator.LESS_EQUAL, BinaryOperator.GREATER_EQUAL,
            BinaryOperator.GREATER_EQUAL, BinaryOperator.LESS_EQUAL);

    private Readings() {}

    /** With a sequence split where a premise starts or ends, or with a premise's invented names. At last as written. */
    static List<Judgment> ofConclusion(Judgment conclusion, Premises premises) {
        Set<Judgment> readings = new LinkedHashSet<>();
        List<Phrase> commands = Sequences.commands(conclusion.subject());
        for (Claim claim : premises.written()) {
            Judgment premise = claim.judgment().orElseThrow();
            List<Phrase> part = Sequences.commands(premise.subject());
            int rest = commands.size() - part.size();
            if (rest > 0 && commands.subList(0, part.size()).equals(part)) {
                readings.add(split(conclusion, rest));
            }
            if (rest > 0 && commands.subList(rest, commands.size()).equals(part)) {
                readings.add(split(conclusion, part.size()));
            }
            if (conclusion.relation() == Relation.SUBSTITUTION) {
                readings.add(conclusion.withResult(renamedLike(conclusion.result(), premise.result())));
            }
        }
        readings.add(conclusion);
        return List.copyOf(readings);
    }

    /** A step leaves the second part of a sequence as it is, so its result is split too. */
    private static Judgment split(Judgment judgment, int second) {
        return judgment.map(part -> Sequences.split(part, second));
    }

    /** As written, and then a comparison in other words: {@code 2 > 1} also says that {@code 2 ≤ 1} is false. */
    static List<Judgment> ofPremise(Judgment premise) {
        List<Judgment> readings = new ArrayList<>(List.of(premise));
        Phrase subject = premise.subject();
        Phrase result = premise.result();
        if (premise.relation() == Relation.DIFFERS) {
            addComparisons(BinaryOperator.NOT_EQUAL, subject, result, true, readings);
        } else if (premise.relation() == Relation.IS && !(subject instanceof Node)) {
            addComparisons(BinaryOperator.EQUAL, subject, result, true, readings);
        } else if (premise.relation() == Relation.IS
                && subject instanceof Node node
                && node.is(Form.BINARY)
                && node.part(0) instanceof Phrase.Operator(BinaryOperator operator)
                && NEGATED.containsKey(operator)
                && result instanceof Phrase.Truth(boolean holds)) {
            addComparisons(operator, node.part(1), node.part(2), holds, readings);
        }
        return readings;
    }

    private static void addComparisons(
            BinaryOperator written, Phrase left, Phrase right, boolean holds, List<Judgment> readings) {
        for (BinaryOperator operator : List.of(written, NEGATED.getOrDefault(written, written))) {
            boolean truth = holds == (operator == written);
            readings.add(comparison(operator, left, right, truth));
            readings.add(comparison(MIRRORED.getOrDefault(operator, operator), right, left, truth));
            if (operator == BinaryOperator.NOT_EQUAL && truth) {
                readings.add(new Judgment(Relation.DIFFERS, Node.NOTHING, left, right));
                readings.add(new Judgment(Relation.DIFFERS, Node.NOTHING, right, left));
            }
        }
    }

    private static Judgment comparison(BinaryOperator operator, Phrase left, Phrase right, boolean holds) {
        return new Judgment(
                Relation.IS,
                Node.NOTHING,
                Node.of(Form.BINARY, new Phrase.Operator(operator), left, right),
                new Phrase.Truth(holds));
    }

    /** With the other's names for bound variables, where nothing else differs. Substitution may invent any. */
    static Judgment renamedLike(Judgment written, Judgment other) {
        return written.withSubject(renamedLike(written.subject(), other.subject()))
                .withResult(renamedLike(written.result(), other.result()));
    }

    static Phrase renamedLike(Phrase written, Phrase other) {
        return written.isGround() && other.isGround() && Binders.alike(written, other) ? other : written;
    }
}
