package mini.semantics.judgment;

import java.util.function.UnaryOperator;

/** One line of a derivation or of a rule. The context is {@link Node#NOTHING} where the relation has none. */
public record Judgment(Relation relation, Phrase context, Phrase subject, Phrase result) {
    public static Judgment step(Phrase from, Phrase to) {
        return new Judgment(Relation.STEP, Node.NOTHING, from, to);
    }

    public Judgment withSubject(Phrase other) {
        return new Judgment(relation, context, other, result);
    }

    public Judgment withResult(Phrase other) {
        return new Judgment(relation, context, subject, other);
    }

    /** The same, with a hole for its result. */
    public Judgment question() {
        return withResult(Phrase.Meta.HOLE);
    }

    public Judgment map(UnaryOperator<Phrase> change) {
        return new Judgment(relation, change.apply(context), change.apply(subject), change.apply(result));
    }

    public boolean isGround() {
        return hasGroundQuestion() && result.isGround();
    }

    public boolean hasGroundQuestion() {
        return context.isGround() && subject.isGround();
    }
}
