package mini.benchmarks.compare;

import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import mini.benchmarks.Workload;

/** The best time of each contender on one workload. */
record Row(Workload workload, Map<Contender, Timing> timings) {
    /** Infinite if it did not finish. */
    double seconds(Contender contender) {
        return timings.get(contender) instanceof Timing.Finished finished
                ? finished.seconds()
                : Double.POSITIVE_INFINITY;
    }

    Contender bestPeer() {
        return Stream.of(Contender.values())
                .filter(Contender::isPeer)
                .min(Comparator.comparingDouble(this::seconds))
                .orElseThrow();
    }

    /** Native mini's time over the best peer's, if both finished. */
    OptionalDouble ratio() {
        return ratioTo(bestPeer());
    }

    OptionalDouble ratioTo(Contender other) {
        double ratio = seconds(Contender.NATIVE) / seconds(other);
        return ratio > 0 && Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }
}
