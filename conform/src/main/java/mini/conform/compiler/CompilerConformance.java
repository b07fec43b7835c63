package mini.conform.compiler;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.compiler.risc.Convention;
import mini.conform.CaseBuilder;
import mini.conform.Sample;
import mini.conform.Shrinker;
import mini.conform.compiler.CompilerReport.Finding;
import mini.core.render.Resources;
import mini.semantics.generate.RandomChoices;
import mini.syntax.parse.Trees;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Wording;
import mini.syntax.tree.Program;

/**
 * Tests a compiler: fixed programs in the order of their rarest trait, then random ones. A failure is shrunk and
 * blamed on a trait. Later failures of programs with that trait are put down to it, so each fault gives one finding.
 */
public final class CompilerConformance {
    public static final List<Integer> USUAL_REGISTERS = List.of(4, 5, 8);

    private static final int MAX_SHRINK_RUNS = 200;
    private static final Duration MAX_SHRINK_TIME = Duration.ofSeconds(20);
    private static final int MAX_FINDINGS = 12;
    private static final int DRAWS_FOR_A_PROGRAM = 100;
    private static final Pattern NUMERAL = Pattern.compile("\\b[0-9]+");
    private static final Comparator<TestProgram> PLAINER_FIRST = Comparator.<TestProgram>comparingInt(
                    testProgram -> testProgram.text().length())
            .thenComparing(TestProgram::rarestTrait);
    private static final List<BigInteger> INPUTS =
            Stream.of(3, -2, 7, 0, 12, 1, 5).map(BigInteger::valueOf).toList();

    /**
     * How to test.
     *
     * @param registers the numbers to compile for, the usual one first; none if there is no limit to check
     */
    public record Options(
            CaseBuilder builder, List<Integer> registers, Convention.Given given, long seed, long count) {}

    private final CompilerUnderTest compiler;
    private final Options options;
    private final Consumer<String> progress;
    private final Judge judge;
    private final List<Integer> registers;
    private final List<Finding> findings = new ArrayList<>();

    /** A program that has all the traits of one of these is expected to fail. */
    private final List<Set<Trait>> knownCauses = new ArrayList<>();

    private int passed;
    private int skipped;

    public CompilerConformance(CompilerUnderTest compiler, Options options, Consumer<String> progress) {
        this.compiler = compiler;
        this.options = options;
        this.progress = progress;
        this.judge = new Judge(compiler, options.given(), options.registers());
        this.registers = options.registers().isEmpty() ? List.of(4) : options.registers();
    }

    public CompilerReport run() {
        fixedPrograms().forEach(testProgram -> test(testProgram, true));
        RandomChoices random = new RandomChoices(options.seed(), Set.of());
        for (long i = 0; i < options.count(); i++) {
            // Every other one has the usual number of registers.
            int limit = registers.get(i % 2 == 0 ? 0 : (int) (i / 2 % registers.size()));
            Stream.generate(() -> RandomPrograms.next(random))
                    .limit(knownCauses.contains(Set.of(Trait.PROGRAM)) ? 0 : DRAWS_FOR_A_PROGRAM)
                    .filter(program -> !isExpectedToFail(Traits.of(program)))
                    .flatMap(program -> testProgram(program, limit, INPUTS, 2).stream())
                    .findFirst()
                    .ifPresentOrElse(testProgram -> test(testProgram, false), () -> skipped++);
        }
        return new CompilerReport(
                passed,
                skipped,
                findings,
                compiler.writesCode() && !options.registers().isEmpty());
    }

    /** Those with many live variables are compiled for each number of registers. */
    private List<TestProgram> fixedPrograms() {
        List<TestProgram> testPrograms = new ArrayList<>();
        Resources.text(CompilerConformance.class.getResourceAsStream("programs.txt"))
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(body -> TestProgram.parse("def main with input x output y as " + body))
                .forEach(program -> {
                    Set<Trait> traits = Traits.of(program);
                    int inputs = traits.contains(Trait.IF) || traits.contains(Trait.LOOP) ? 4 : 1;
                    for (int limit : traits.contains(Trait.PRESSURE) ? registers : registers.subList(0, 1)) {
                        testProgram(program, limit, INPUTS, inputs).ifPresent(testPrograms::add);
                    }
                });
        testPrograms.sort(Comparator.comparing(TestProgram::rarestTrait));
        return testPrograms;
    }

    /** Code is simulated on all inputs. A compiler that runs it is started once for each, so it gets only some. */
    private Optional<TestProgram> testProgram(
            Program.Imperative program, int limit, List<BigInteger> inputs, int ifCostly) {
        Cancellation.poll();
        return TestProgram.of(
                program, limit, compiler.writesCode() ? inputs : inputs.subList(0, ifCostly), options.builder());
    }

    private boolean isExpectedToFail(Set<Trait> traits) {
        return knownCauses.stream().anyMatch(traits::containsAll);
    }

    private void test(TestProgram testProgram, boolean isFixed) {
        progress.accept("testing: " + passed + " passed, " + Wording.count(findings.size(), "finding"));
        boolean isExpected = isExpectedToFail(testProgram.traits());
        boolean mayShowMore =
                compiler.writesCode() && !isFound(Symptom.HANG) && !knownCauses.contains(Set.of(Trait.PROGRAM));
        if (findings.size() >= MAX_FINDINGS || (isExpected && !mayShowMore)) {
            skipped++;
            return;
        }
        int known = findings.size();
        List<Failed> failures = judge.failures(testProgram);
        for (Failed failed : failures) {
            Symptom symptom = failed.symptom();
            boolean isNews = symptom.isEvident() && !isFound(symptom);
            boolean isOld = symptom.isDiagnosis()
                    || (failed.needsSpilling()
                            && findings.stream().anyMatch(it -> it.failed().needsSpilling()));
            if (isNews || !(isExpected || isOld)) {
                report(shrink(failed, isFixed), isFixed ? Optional.of(testProgram.rarestTrait()) : Optional.empty());
            }
        }
        passed += failures.isEmpty() ? 1 : 0;
        skipped += !failures.isEmpty() && findings.size() == known ? 1 : 0;
    }

    private boolean isFound(Symptom symptom) {
        return findings.stream().anyMatch(finding -> finding.failed().symptom() == symptom);
    }

    /** A trait that fails its own test is faulty wherever it stands. Another is so only in this company. */
    private void report(Failed failed, Optional<Trait> tested) {
        if (failed.symptom().isDiagnosis()) {
            findings.add(new Finding(failed, Optional.empty(), judge.remedy(failed)));
            return;
        }
        Trait rarest = failed.testProgram().rarestTrait();
        boolean isImmediate = rarest.compareTo(Trait.CONSTANT_ON_THE_LEFT) > 0 && judge.hasImmediateOnWrongSide(failed);
        Optional<Trait> cause = Optional.of(isImmediate ? Trait.CONSTANT_ON_THE_LEFT : rarest);
        if (!isImmediate) {
            knownCauses.add(
                    cause.equals(tested) ? Set.of(rarest) : failed.testProgram().traits());
        }
        Finding finding = new Finding(failed, cause, judge.remedy(failed));
        if (findings.stream().noneMatch(finding::repeats)) {
            findings.add(finding);
        }
    }

    /** Takes the shortest cut that fails in the same way, until none does. No cut may let in another fault. */
    private Failed shrink(Failed first, boolean isFixed) {
        Set<Trait> traits = first.testProgram().traits();
        Predicate<Set<Trait>> isSafe = first.symptom().isDiagnosis()
                ? _ -> true
                : isFixed ? traits::containsAll : cut -> !isExpectedToFail(cut);
        long deadline = System.nanoTime() + MAX_SHRINK_TIME.toNanos();
        Set<String> tried = new HashSet<>(Set.of(first.testProgram().text()));
        // Each hang costs a whole timeout, and the fixed programs are small already.
        boolean isSlow = first.code().isEmpty()
                && Set.of(Symptom.HANG, Symptom.ENDLESS_CODE).contains(first.symptom());
        Failed smallest = first;
        for (boolean goesOn = !(isFixed && isSlow); goesOn; ) {
            Optional<Failed> smaller = cuts(smallest)
                    .takeWhile(_ -> tried.size() <= MAX_SHRINK_RUNS && System.nanoTime() < deadline)
                    .filter(cut -> isSafe.test(cut.traits()) && tried.add(cut.text()))
                    .flatMap(cut -> {
                        progress.accept("shrinking a failure: " + Wording.count(tried.size() - 1, "run"));
                        return judge.failures(cut).stream();
                    })
                    .filter(failed ->
                            failed.symptom() == first.symptom() && failed.needsSpilling() == first.needsSpilling())
                    .findFirst();
            smallest = smaller.orElse(smallest);
            goesOn = smaller.isPresent();
        }
        return smallest;
    }

    private Stream<TestProgram> cuts(Failed failed) {
        TestProgram whole = failed.testProgram();
        List<BigInteger> inputs = Stream.concat(failed.input().stream(), INPUTS.stream())
                .distinct()
                .toList();
        Function<Program.Imperative, Stream<TestProgram>> asTestProgram =
                program -> testProgram(program, whole.registers(), inputs, 1).stream();
        Stream<TestProgram> shorter = Shrinker.of(new Sample(whole.program(), BigInteger.ZERO)).stream()
                .map(sample -> (Program.Imperative) sample.program())
                .sorted(Comparator.comparingInt(CompilerConformance::size))
                .flatMap(asTestProgram)
                .filter(cut -> PLAINER_FIRST.compare(cut, whole) <= 0);
        // Cutting leaves constants behind, which would take the blame for a fault that a variable shows as well.
        Stream<TestProgram> withVariable = NUMERAL.matcher(whole.text())
                .results()
                .map(it -> TestProgram.parse(whole.text().substring(0, it.start()) + "x"
                        + whole.text().substring(it.end())))
                .flatMap(asTestProgram)
                .filter(cut -> !failed.needsSpilling() && cut.rarestTrait().compareTo(whole.rarestTrait()) < 0);
        return Stream.concat(shorter, withVariable);
    }

    private static int size(Program.Imperative program) {
        return Trees.commands(program.body()).stream()
                .mapToInt(command -> 1
                        + Trees.ownExpressions(command).stream()
                                .mapToInt(expr -> Trees.subexpressions(expr).size())
                                .sum())
                .sum();
    }
}
