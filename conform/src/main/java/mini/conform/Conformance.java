package mini.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mini.conform.TestRuns.Failed;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Tests an interpreter: the fixed suite, the probes, then random programs. */
public final class Conformance {
    private final Language language;
    private final Suite suite;
    private final Interpreter interpreter;
    private final Consumer<String> progress;
    private final Dialect dialect;
    private final TestRuns runs;
    private final Reducer reducer;
    private final Set<Construct> faulty = EnumSet.noneOf(Construct.class);

    /** Constructs with which a test that has a known fault might run until its timeout. */
    private final Set<Construct> risky = EnumSet.of(Construct.WHILE, Construct.RECURSION);

    private final Set<Construct> untested = EnumSet.noneOf(Construct.class);
    private final List<Report.Finding> findings = new ArrayList<>();
    private final List<Report.Choice> choices = new ArrayList<>();
    private int passed;
    private int skipped;

    /** Unless it is strict, it first runs the interpreter to find its dialect. */
    public Conformance(CaseBuilder builder, Interpreter interpreter, boolean isStrict, Consumer<String> progress) {
        this.language = builder.language();
        this.suite = new Suite(builder);
        this.interpreter = interpreter;
        this.progress = progress;
        this.dialect = isStrict ? Dialect.standard(language) : dialect(builder, suite, interpreter);
        this.runs = new TestRuns(builder, dialect, interpreter);
        this.reducer = new Reducer(builder, runs, progress);
    }

    /** The first in which a constant and the input come out right. */
    private static Dialect dialect(CaseBuilder builder, Suite suite, Interpreter interpreter) {
        List<Dialect> all = Dialect.all(builder.language(), builder.typed());
        for (Dialect dialect : all.size() > 1 ? all : List.<Dialect>of()) {
            TestRuns runs = new TestRuns(builder, dialect, interpreter);
            Optional<Failed> failed = suite.entries().stream()
                    .filter(entry -> entry.form() == Construct.PROGRAM || entry.form() == Construct.VARIABLE)
                    .map(Suite.Entry::sample)
                    .flatMap(sample ->
                            runs.run(sample, runs.write(sample, Set.of()).orElseThrow()).stream())
                    .findFirst();
            if (failed.isEmpty()) {
                return dialect;
            } else if (failed.get().isCostly()) {
                break;
            }
        }
        return all.getFirst();
    }

    public Report run(long seed, long count) {
        choices.addAll(dialect.choices());
        suite.entries().stream().filter(entry -> entry.form() != Construct.RAND).forEach(this::test);
        boolean isAlive = !faulty.contains(Construct.PROGRAM);
        boolean hasRand = isAlive && language == Language.CURLY && collectsOutcomes();
        suite.entries().stream()
                .filter(entry -> hasRand && entry.form() == Construct.RAND)
                .forEach(this::test);
        suite.probes().stream().filter(_ -> isAlive).forEach(this::probe);
        // The more runs are known, the better the blame, so a failure waits unless others like it would take long.
        List<Failed> waiting = new ArrayList<>();
        suite.random(seed, hasRand)
                .limit(count)
                .forEach(sample -> attempt(sample, Construct.PROGRAM).ifPresent(failed -> {
                    if (failed.isCostly()) {
                        explain(failed);
                    } else {
                        waiting.add(failed);
                    }
                }));
        for (Failed failed : waiting) {
            (isClean(failed.test()) ? Optional.of(failed) : attempt(failed.sample(), Construct.PROGRAM))
                    .ifPresent(this::explain);
        }
        untested.removeAll(faulty);
        return new Report(passed, skipped, findings, choices, isAlive ? List.copyOf(untested) : List.of());
    }

    private void test(Suite.Entry entry) {
        int skippedBefore = skipped;
        // Each hang costs a whole timeout, and the fixed cases are small already.
        attempt(entry.sample(), entry.form())
                .map(failed ->
                        failed.kind() == Answer.Kind.HANG ? failed : reducer.shrink(failed, entry.form(), faulty))
                .ifPresent(failed -> report(entry.rule(), entry.form(), failed));
        if (skipped > skippedBefore) {
            untested.add(entry.form());
        }
    }

    private void explain(Failed failed) {
        Failed smallest = reducer.shrink(failed, Construct.PROGRAM, faulty);
        Construct cause = runs.blame(smallest, faulty);
        report(suite.ruleOf(cause), cause, smallest);
    }

    private void report(String rule, Construct cause, Failed failed) {
        findings.add(new Report.Finding(rule, cause, failed.test(), failed.run()));
        faulty.add(cause);
        if (failed.isCostly()) {
            risky.add(cause);
        }
    }

    private boolean isClean(TestCase test) {
        return Collections.disjoint(test.forms(), faulty);
    }

    /**
     * A failure that no earlier finding explains. A test that needs a faulty construct may pass all the same; if not,
     * the rest of it is tested alone.
     */
    private Optional<Failed> attempt(Sample sample, Construct subject) {
        progress.accept("testing: " + passed + " passed, " + Wording.count(findings.size(), "finding"));
        Optional<TestCase> test = runs.write(sample, faulty).filter(_ -> !faulty.contains(Construct.PROGRAM));
        Optional<Sample> chosen = test.map(_ -> sample);
        if (test.isPresent() && !isClean(test.get())) {
            TestCase whole = test.get();
            if (Collections.disjoint(whole.forms(), risky)
                    && runs.run(sample, whole).isEmpty()) {
                passed++;
                return Optional.empty();
            }
            chosen = faulty.contains(subject) ? Optional.empty() : reducer.prune(sample, whole, subject, faulty);
            test = chosen.flatMap(rest -> runs.write(rest, faulty)).filter(this::isClean);
        }
        if (test.isEmpty()) {
            skipped++;
            return Optional.empty();
        }
        Optional<Failed> failed = runs.run(chosen.orElseThrow(), test.get());
        if (failed.isEmpty()) {
            passed++;
        } else if (faulty.contains(subject)) {
            // A test of a construct need not spell it: a function that outlives its `letfun` is a closure too.
            skipped++;
            return Optional.empty();
        }
        return failed;
    }

    /** The course has a deterministic interpreter written first, which need not know {@code rand}. */
    private boolean collectsOutcomes() {
        Interpreter.Run run = interpreter.run("a = rand(1, 2); print(a);", Optional.empty());
        boolean collects = run.out().lines().anyMatch(line -> line.matches("\\s*\\[\\s*[{\\]].*"));
        choices.add(new Report.Choice(
                "`rand`", collects ? "prints the set of outcomes" : "prints no set of outcomes, so it was not tested"));
        return collects;
    }

    private void probe(Suite.Probe probe) {
        Optional<Construct> obstacle = Stream.of(
                        Construct.IF, Construct.TRUE, Construct.FALSE, Construct.NOT, Construct.AND)
                .filter(form -> faulty.contains(form) && probe.text().contains(form.id()))
                .findFirst();
        Optional<BigInteger> input = Optional.of(BigInteger.ONE).filter(_ -> language != Language.CURLY);
        String reading = obstacle.map(form -> "not probed, as it needs " + form.description())
                .orElseGet(() -> {
                    Interpreter.Run run = interpreter.run(dialect.text(probe.text(), input), dialect.input(input));
                    return probe.readings().getOrDefault(run.answer().text(), "needs parentheses");
                });
        choices.add(new Report.Choice(probe.topic(), reading));
    }
}
