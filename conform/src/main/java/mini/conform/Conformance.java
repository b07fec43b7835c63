package mini.conform;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Tests an interpreter: the fixed suite, the probes, then random programs. */
public final class Conformance {
    private static final int MAX_SHRINK_RUNS = 400;
    private static final Duration MAX_SHRINK_TIME = Duration.ofSeconds(15);

    private final CaseBuilder builder;
    private final Suite suite;
    private final Interpreter interpreter;
    private final Consumer<String> progress;
    private final Set<Construct> faulty = EnumSet.noneOf(Construct.class);
    private final List<Report.Finding> findings = new ArrayList<>();
    private final List<Report.Choice> choices = new ArrayList<>();
    private int passed;
    private int skipped;

    private record Failed(Sample sample, TestCase test, Answer actual) {}

    public Conformance(CaseBuilder builder, Interpreter interpreter, Consumer<String> progress) {
        this.builder = builder;
        this.suite = new Suite(builder);
        this.interpreter = interpreter;
        this.progress = progress;
    }

    public Report run(long seed, long count) {
        suite.entries().stream().filter(entry -> entry.form() != Construct.RAND).forEach(this::test);
        boolean isAlive = !faulty.contains(Construct.PROGRAM);
        boolean hasRand = isAlive && builder.language() == Language.CURLY && collectsOutcomes();
        suite.entries().stream()
                .filter(entry -> hasRand && entry.form() == Construct.RAND)
                .forEach(this::test);
        suite.probes().stream().filter(_ -> isAlive).forEach(this::probe);
        suite.random(seed, hasRand)
                .limit(count)
                .forEach(sample -> attempt(sample).ifPresent(failed -> {
                    Failed smallest = shrink(failed, Construct.PROGRAM);
                    Construct cause = Collections.max(smallest.test().forms());
                    report(suite.ruleOf(cause), cause, smallest);
                }));
        return new Report(passed, skipped, findings, choices);
    }

    private void test(Suite.Entry entry) {
        if (faulty.contains(entry.form())) {
            skipped++;
        } else {
            attempt(entry.sample())
                    .ifPresent(failed -> report(entry.rule(), entry.form(), shrink(failed, entry.form())));
        }
    }

    private void report(String rule, Construct cause, Failed failed) {
        findings.add(new Report.Finding(rule, cause, failed.test(), failed.actual()));
        faulty.add(cause);
    }

    private Optional<TestCase> write(Sample sample) {
        return builder.write(sample, faulty).filter(test -> Collections.disjoint(test.forms(), faulty));
    }

    private Optional<Failed> attempt(Sample sample) {
        progress.accept("testing: " + passed + " passed, " + Wording.count(findings.size(), "finding"));
        Optional<TestCase> test = write(sample);
        Optional<Failed> failed = test.flatMap(it -> failure(sample, it));
        skipped += test.isEmpty() ? 1 : 0;
        passed += test.isPresent() && failed.isEmpty() ? 1 : 0;
        return failed;
    }

    private Optional<Failed> failure(Sample sample, TestCase test) {
        Answer actual = interpreter.run(test.text(), test.input()).answer();
        return actual.equals(test.expected()) ? Optional.empty() : Optional.of(new Failed(sample, test, actual));
    }

    /** Takes the shortest cut that still fails in the same way and still has the form, until none does. */
    private Failed shrink(Failed first, Construct kept) {
        long deadline = System.nanoTime() + MAX_SHRINK_TIME.toNanos();
        Set<TestCase> tried = new HashSet<>();
        Failed smallest = first;
        // Each hang costs a whole timeout, and the fixed cases are small already.
        boolean mayShrink = first.actual().kind() != Answer.Kind.HANG
                || !suite.entries().stream().map(Suite.Entry::sample).toList().contains(first.sample());
        while (mayShrink) {
            Optional<Failed> smaller = Shrinker.of(smallest.sample()).stream()
                    .filter(builder::isFair)
                    .flatMap(sample -> write(sample).map(test -> Map.entry(sample, test)).stream())
                    .filter(cut -> cut.getValue().forms().contains(kept)
                            && cut.getValue().forms().contains(Construct.ERROR)
                                    == first.test().forms().contains(Construct.ERROR))
                    .sorted(Comparator.comparingInt(cut -> cut.getValue().text().length()))
                    .takeWhile(_ -> tried.size() < MAX_SHRINK_RUNS && System.nanoTime() < deadline)
                    .filter(cut -> tried.add(cut.getValue()))
                    .flatMap(cut -> {
                        progress.accept("shrinking a failure: " + Wording.count(tried.size(), "run"));
                        return failure(cut.getKey(), cut.getValue()).stream();
                    })
                    .filter(failed -> failed.actual().kind() == first.actual().kind())
                    .findFirst();
            smallest = smaller.orElse(smallest);
            mayShrink = smaller.isPresent();
        }
        return smallest;
    }

    /** The course has a deterministic interpreter written first, which need not know {@code rand}. */
    private boolean collectsOutcomes() {
        boolean collects = interpreter
                .run("a = rand(1, 2); print(a);", Optional.empty())
                .out()
                .strip()
                .startsWith("[");
        choices.add(new Report.Choice(
                "`rand`", collects ? "prints the set of outcomes" : "prints no set of outcomes, so it was not tested"));
        return collects;
    }

    private void probe(Suite.Probe probe) {
        Optional<Construct> obstacle = Stream.of(
                        Construct.IF, Construct.TRUE, Construct.FALSE, Construct.NOT, Construct.AND)
                .filter(form -> faulty.contains(form) && probe.text().contains(form.id()))
                .findFirst();
        Optional<BigInteger> input = Optional.of(BigInteger.ONE).filter(_ -> builder.language() != Language.CURLY);
        String reading = obstacle.map(form -> "not probed, as it needs " + form.description())
                .orElseGet(() -> probe.readings()
                        .getOrDefault(
                                interpreter.run(probe.text(), input).answer().text(), "needs parentheses"));
        choices.add(new Report.Choice(probe.topic(), reading));
    }
}
