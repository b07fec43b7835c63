package mini.semantics.bigstep;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import mini.semantics.value.Fingerprints;

/** The goals on the way from the root to the one in hand. The rules are deterministic, so none may come up again. */
final class OpenGoals {
    private final Fingerprints fingerprints = new Fingerprints();
    private final ArrayDeque<OptionalInt> path = new ArrayDeque<>();
    private final Set<Integer> members = new HashSet<>();

    /** False if the goal is open already. */
    boolean enter(DerivationSearch.Goal<?> goal) {
        OptionalInt fingerprint = goal.fingerprint(fingerprints);
        path.push(fingerprint);
        return fingerprint.isEmpty() || members.add(fingerprint.getAsInt());
    }

    void leave() {
        path.pop().ifPresent(members::remove);
    }
}
