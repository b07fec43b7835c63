package mini.semantics.grade;

import java.util.List;
import java.util.Optional;
import mini.semantics.judgment.Judgment;
import mini.semantics.outline.Line;

/**
 * A line of a tree, with the lines indented below it.
 *
 * @param judgment empty for a gap, and for a line that cannot be read
 * @param isGap whether it is a lone {@code ?}, which stands for the remaining premises
 */
public record Claim(
        Line line, Optional<Judgment> judgment, Optional<String> label, boolean isGap, List<Claim> premises) {
    /** The rule's name, unless it is left out or is a hole. */
    public Optional<String> rule() {
        return label.filter(name -> !name.equals("?"));
    }

    boolean asksForRule() {
        return label.isPresent() && rule().isEmpty();
    }

    boolean isComplete() {
        return judgment.filter(Judgment::isGround).isPresent();
    }

    /** Adds it and all above it, in the order of the file. */
    void collect(List<Claim> claims) {
        claims.add(this);
        premises.forEach(premise -> premise.collect(claims));
    }
}
