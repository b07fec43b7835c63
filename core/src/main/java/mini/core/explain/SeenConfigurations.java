package mini.core.explain;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import mini.semantics.value.Fingerprints;

/** The configurations of a trace so far. It forgets them now and then, so that a long trace needs constant memory. */
final class SeenConfigurations {
    private static final int MAX_REMEMBERED = 300_000;

    private final Map<Integer, Long> steps = new HashMap<>();
    private Fingerprints fingerprints = new Fingerprints();
    private int firstSize;

    /** The earlier step that had the same configuration, if any. */
    Optional<Long> add(long step, ToIntFunction<Fingerprints> configuration) {
        if (fingerprints.size() - firstSize > MAX_REMEMBERED) {
            fingerprints = new Fingerprints();
            steps.clear();
        }
        int fingerprint = configuration.applyAsInt(fingerprints);
        if (steps.isEmpty()) {
            firstSize = fingerprints.size();
        }
        return Optional.ofNullable(steps.putIfAbsent(fingerprint, step));
    }
}
