package mini.semantics.prove;

import static java.util.stream.Collectors.joining;
import static mini.semantics.prove.Trials.builtInSolver;
import static mini.semantics.prove.Trials.cover;
import static mini.semantics.prove.Trials.parse;
import static mini.semantics.prove.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.logic.Solver;
import mini.semantics.prove.RandomAssertions.Formula;
import mini.semantics.prove.RandomAssertions.Theory;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.print.Style;
import mini.syntax.print.Symbols;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Preconditions and proofs against real runs. Proofs are judged apart from verdicts, which a run would overrule. */
@StatisticsReport(onFailureOnly = true)
class ProofProperties {
    private static final Set<RandomChoices.Feature> OPERATORS = Set.of(RandomChoices.Feature.ALL_OPERATORS);
    private static final List<String> NAMES = List.of("x", "y", "z", "w", "i0", "i1");
    private static final int SAMPLES = 40;

    private static List<State> samples(RandomChoices random, List<String> names, int radius) {
        return Stream.generate(() -> Trials.sample(random, names, radius))
                .limit(SAMPLES)
                .toList();
    }

    private static String spelled(Assertion assertion) {
        return AssertionPrinter.text(assertion, Symbols.of(Style.ascii(Language.SIMP)));
    }

    private static boolean meetsTriple(AnnotatedProgram program, State start) {
        return !AssertionEvaluator.certainlyHolds(program.precondition(), start)
                || run(program.body(), start)
                        .filter(end -> AssertionEvaluator.certainlyHolds(program.postcondition(), end))
                        .isPresent();
    }

    @Property(tries = 200, seed = "8")
    void aStateMeetsWpExactlyWhenItsRunEndsInThePostcondition(
            @ForAll long seed, @ForAll Theory theory, @ForAll boolean isRaw) {
        RandomChoices random = new RandomChoices(seed, OPERATORS);
        ImpGenerator generator = new ImpGenerator(random, Language.SIMP).withoutLoops();
        // Functions and quantifiers are evaluated by brute force, so their arguments must stay small.
        Command body = theory == Theory.FUNCTIONS || theory == Theory.QUANTIFIERS
                ? parse("k := x; " + new RandomLoops(random).body().replaceAll("\\b[ni]\\b", "k"))
                        .body()
                : new Command.Sequence(generator.command(2), generator.command(2));
        Formula post = new RandomAssertions(random, theory, ImpGenerator.VARIABLES).formula(1);
        String text = Trials.text(body) + " {" + post.text() + "}";
        AnnotatedProgram program = parse(text);
        Preconditions calculation = isRaw
                ? new RawPrecondition(program)
                : new WeakestPrecondition(program, builtInSolver().limitedTo(Duration.ofMillis(200)));
        Assertion wp = parse("{" + spelled(calculation.before(program.body())) + "} skip")
                .precondition();
        for (State start : samples(random, NAMES, 8)) {
            boolean endsWell = run(body, start).filter(post::holds).isPresent();
            assertThat(AssertionEvaluator.certainlyHolds(wp, start))
                    .as("%s from %s", text, start)
                    .isEqualTo(endsWell);
            cover("ends well", 20, endsWell);
        }
    }

    @Property(tries = 150, seed = "8")
    void noRunContradictsAVerdict(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, OPERATORS);
        RandomAssertions assertions = new RandomAssertions(random, Theory.DIVISION, ImpGenerator.VARIABLES);
        Formula pre = assertions.formula(1);
        Command body = new ImpGenerator(random, Language.SIMP).command(2);
        Formula post = random.oneIn(2) ? pre : assertions.formula(1);
        String text = "{" + pre.text() + "} " + Trials.text(body) + " {" + post.text() + "}";
        Verification result =
                new Verifier(parse(text), builtInSolver().limitedTo(Duration.ofSeconds(2)), true).verify();
        result.counterexample().ifPresent(example -> {
            assertThat(pre.holds(example.start())).as(text).isTrue();
            assertThat(run(body, example.start()).filter(post::holds)).as(text).isEmpty();
            assertThat(result.results()).as(text).anyMatch(it -> it.status() == Verification.Status.FAILED);
            assertThat(Proofs.asWritten(parse(text), builtInSolver().limitedTo(Duration.ofSeconds(1)))
                            .provesPartialCorrectness())
                    .as(text)
                    .isFalse();
        });
        if (result.provesPartialCorrectness()) {
            assertThat(samples(random, NAMES, 8))
                    .as(text)
                    .allMatch(start -> !pre.holds(start)
                            || run(body, start).filter(post::holds).isPresent());
        }
        cover("verified", 10, result.verdict() == Verification.Verdict.VERIFIED);
        cover("refuted", 20, result.verdict() == Verification.Verdict.REFUTED);
    }

    /** The claim holds on a few short runs, so it is either valid or nearly so. */
    @Property(tries = 60, seed = "8")
    void whatIsInferredIsTrueAndCanBePastedIn(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        RandomLoops loops = new RandomLoops(random);
        String code = "{n >= 0 && x = 0 && y = 1 && i = 0} " + loops.program();
        List<State> starts = IntStream.range(0, 30)
                .mapToObj(n -> State.EMPTY
                        .with("n", BigInteger.valueOf(n))
                        .with("x", BigInteger.ZERO)
                        .with("y", BigInteger.ONE)
                        .with("i", BigInteger.ZERO)
                        .with("j", BigInteger.valueOf(n % 3)))
                .toList();
        String text = Stream.generate(() -> code + " {" + loops.comparison() + "}")
                .filter(triple -> starts.stream().limit(3).allMatch(start -> meetsTriple(parse(triple), start)))
                .findFirst()
                .orElseThrow();
        AnnotatedProgram program = parse(text);
        Annotator annotator = new Annotator(program);
        Solver solver = builtInSolver().limitedTo(Duration.ofSeconds(2));
        Verification proof = Proofs.total(Proofs.partial(program, annotator, solver), annotator, solver);
        boolean isTrue = starts.stream().allMatch(start -> meetsTriple(program, start));
        if (proof.provesPartialCorrectness()) {
            assertThat(isTrue).as(text).isTrue();
            String pasted = withClauses(text, proof.inferred());
            Verification again = Proofs.asWritten(parse(pasted), builtInSolver());
            assertThat(again.verdict()).as(pasted).isEqualTo(Verification.Verdict.VERIFIED);
            assertThat(again.provesTotalCorrectness()).as(pasted).isEqualTo(proof.provesTotalCorrectness());
        }
        cover("proved", 30, proof.provesTotalCorrectness());
        cover("false", 5, !isTrue);
    }

    private static String withClauses(String text, List<Verification.Inferred> inferred) {
        StringBuilder pasted = new StringBuilder(text);
        for (Verification.Inferred it : inferred.reversed()) {
            pasted.insert(
                    text.indexOf(" do ", it.loop().start()),
                    it.invariant().map(part -> " invariant " + spelled(part)).orElse("")
                            + it.variant()
                                    .map(part -> " variant " + spelled(part))
                                    .orElse(""));
        }
        return pasted.toString();
    }

    /** Random assertions stand between the commands, and may mention a logical variable. */
    @Property(tries = 400, seed = "8")
    void anOutlineIsAcceptedExactlyWhenEachStepIs(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        RandomLoops parts = new RandomLoops(random);
        List<String> claims = Stream.generate(parts::comparison).limit(2).toList();
        String pre = random.pick(claims);
        String middle = random.pick(claims);
        String post = random.pick(claims);
        String first = parts.body();
        String second = parts.update();
        String outline = "{%s} %s; {%s} %s {%s}".formatted(pre, first, middle, second, post);
        boolean follows = isProved("{%s} %s {%s}".formatted(pre, first, middle))
                && isProved("{%s} %s {%s}".formatted(middle, second, post));
        assertThat(isProved(outline)).as(outline).isEqualTo(follows);
        if (follows) {
            AnnotatedProgram program = parse(outline);
            assertThat(samples(random, RandomLoops.NAMES, 8)).as(outline).allMatch(it -> meetsTriple(program, it));
        }
        cover("follows", 3, follows);
    }

    private static boolean isProved(String triple) {
        return Proofs.asWritten(parse(triple), builtInSolver()).provesPartialCorrectness();
    }

    /** Enough conditionals for the solver to lean on bounds. A sampled run reaches the limit, and none can pass 99. */
    @Property(tries = 25, seed = "8")
    void boundsFromManyConditionalsProveWhatIsTrueAndNoMore(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        List<String> amounts = List.of("1", "2", "x % 3", "y / 4", "0 - 1");
        String code = Stream.generate(() -> "if %s < %s then w := w + %s else w := w - (%s)"
                        .formatted(
                                random.pick(ImpGenerator.VARIABLES),
                                random.number(),
                                random.pick(amounts),
                                random.pick(amounts)))
                .limit(9)
                .collect(joining("; ", "{-8 <= x <= 8 && -8 <= y <= 8} w := 0; ", ""));
        Command body = parse(code).body();
        BigInteger reached = samples(random, NAMES, 8).stream()
                .map(start -> run(body, start).orElseThrow().get("w").orElseThrow())
                .max(BigInteger::compareTo)
                .orElseThrow();
        assertThat(isProved(code + " {w < " + reached + "}")).as(code).isFalse();
        assertThat(isProved(code + " {w < 99}")).as(code).isTrue();
    }
}
