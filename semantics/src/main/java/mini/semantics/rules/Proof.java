package mini.semantics.rules;

import java.util.List;
import java.util.Optional;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Relation;

/**
 * A derivation that a search found. Where it found none, the result is a hole and the premises are those of its best try.
 *
 * @param rule empty for a side condition, and where no rule fits at all
 */
public record Proof(Judgment judgment, Optional<Rule> rule, List<Proof> premises) {
    static Proof leaf(Judgment judgment) {
        return new Proof(judgment, Optional.empty(), List.of());
    }

    public boolean isComplete() {
        return judgment.isGround();
    }

    /** Of an incomplete proof, the innermost judgment that has no result. */
    public Proof stuckAt() {
        Proof innermost = this;
        while (!innermost.premises.isEmpty() && !innermost.premises.getLast().isComplete()) {
            innermost = innermost.premises.getLast();
        }
        return innermost;
    }

    /** A step is named by its axiom, not by the rules that carry it into a context. */
    public Rule axiom() {
        return premises.stream()
                .filter(premise -> premise.judgment.relation() == Relation.STEP)
                .findFirst()
                .map(Proof::axiom)
                .orElseGet(rule::orElseThrow);
    }
}
