package mini.semantics.grade;

import java.util.List;
import mini.semantics.judgment.Calculus;

/**
 * What is written above a line.
 *
 * @param written the premises that have a judgment of the calculus
 * @param hasGap whether any others may be meant: by a hole, or by a line that cannot be read, which has its own mark
 */
record Premises(List<Claim> written, boolean hasGap) {
    static Premises of(Claim claim, Calculus calculus) {
        List<Claim> written = claim.premises().stream()
                .filter(premise -> premise.judgment()
                        .filter(judgment -> calculus.has(judgment.relation()))
                        .isPresent())
                .toList();
        return new Premises(written, written.size() < claim.premises().size());
    }
}
