package mini.semantics.grade;

import java.util.ArrayList;
import java.util.List;
import mini.semantics.judgment.Calculus;

/**
 * What is written above a line.
 *
 * @param written the premises that have a judgment of the calculus
 * @param unreadable how many others there are; each is marked by itself, and may stand for any one premise
 */
record Premises(List<Claim> written, int unreadable, boolean hasGap) {
    static Premises of(Claim claim, Calculus calculus) {
        List<Claim> written = new ArrayList<>();
        int unreadable = 0;
        boolean hasGap = false;
        for (Claim premise : claim.premises()) {
            if (premise.judgment()
                    .filter(judgment -> calculus.has(judgment.relation()))
                    .isPresent()) {
                written.add(premise);
            } else if (premise.isGap()) {
                hasGap = true;
            } else {
                unreadable++;
            }
        }
        return new Premises(written, unreadable, hasGap);
    }
}
