package mini.conform;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mini.conform.TestRuns.Failed;
import mini.syntax.text.Wording;

/** Cuts tests down: a failure to its core, or a test to the part that needs no construct known to be faulty. */
record Reducer(CaseBuilder builder, TestRuns runs, Consumer<String> progress) {
    private static final int MAX_RUNS = 400;
    private static final Duration MAX_TIME = Duration.ofSeconds(30);

    private record Cut(Sample sample, TestCase test) {}

    /** Takes the shortest cut that still fails in the same way and still has the construct, until none does. */
    Failed shrink(Failed first, Construct kept, Set<Construct> faulty) {
        long deadline = System.nanoTime() + MAX_TIME.toNanos();
        Set<TestCase> tried = new HashSet<>(Set.of(first.test()));
        Failed smallest = first;
        while (true) {
            int length = smallest.test().text().length();
            Optional<Failed> smaller = Shrinker.of(smallest.sample()).stream()
                    .filter(builder::isFair)
                    .flatMap(sample -> runs.write(sample, faulty).map(test -> new Cut(sample, test)).stream())
                    .filter(cut -> cut.test().text().length() <= length
                            && Collections.disjoint(cut.test().forms(), faulty)
                            && isLike(cut.test(), first.test(), kept))
                    .sorted(Comparator.comparingInt(cut -> cut.test().text().length()))
                    .takeWhile(_ -> tried.size() <= MAX_RUNS && System.nanoTime() < deadline)
                    .filter(cut -> tried.add(cut.test()))
                    .flatMap(cut -> {
                        progress.accept("shrinking a failure: " + Wording.count(tried.size() - 1, "run"));
                        return runs.run(cut.sample(), cut.test()).stream();
                    })
                    .filter(failed -> failed.kind() == first.kind())
                    .findFirst();
            if (smaller.isEmpty()) {
                return smallest;
            }
            smallest = smaller.get();
        }
    }

    private static boolean isLike(TestCase cut, TestCase whole, Construct kept) {
        return cut.forms().contains(kept)
                && cut.forms().contains(Construct.ERROR) == whole.forms().contains(Construct.ERROR);
    }

    /** As much of the sample as can be written without a faulty construct. It runs nothing. */
    Optional<Sample> prune(Sample sample, TestCase whole, Construct kept, Set<Construct> faulty) {
        Optional<CaseBuilder.Draft> rest = Optional.of(builder.draft(sample, faulty));
        while (rest.isPresent() && rest.get().count(faulty) > 0) {
            long uses = rest.get().count(faulty);
            rest = Shrinker.of(rest.get().sample()).stream()
                    .map(cut -> builder.draft(cut, faulty))
                    .filter(draft -> draft.count(faulty) < uses)
                    .sorted(Comparator.comparingInt(draft -> -draft.text().length()))
                    .filter(draft -> builder.isFair(draft.sample())
                            && runs.write(draft.sample(), faulty)
                                    .filter(test -> isLike(test, whole, kept))
                                    .isPresent())
                    .findFirst();
        }
        return rest.map(CaseBuilder.Draft::sample);
    }
}
