package mini.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import mini.core.explain.Derive;
import mini.core.explain.DeriveType;
import mini.core.explain.Trace;
import mini.core.program.Check;
import mini.core.program.Format;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.core.prove.Equiv;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.prove.Verify;
import mini.core.prove.Wp;
import mini.core.run.Explore;
import mini.core.run.Run;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.semantics.logic.Princess;
import mini.semantics.logic.Prover;
import mini.syntax.tree.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these would go on for hours. How soon they stop is measured in the benchmarks. */
class CancellationTest {
    private static final String COUNTING = "x := 0; while true do x := x + 1";

    static Stream<Request<?>> endless() {
        return Stream.of(
                new Run(Programs.parse(Language.SIMP, COUNTING), Start.EMPTY, RunOptions.DEFAULT),
                new Run(Programs.parse(Language.CURLY, "while (true) {}"), Start.EMPTY, RunOptions.DEFAULT),
                new Run(Programs.parse(Language.LAMBDA, "(\\x. x x) (\\x. x x)"), Start.EMPTY, RunOptions.DEFAULT),
                new Trace(Programs.parse(Language.SIMP, COUNTING), Start.EMPTY, Long.MAX_VALUE),
                new Explore(
                        Programs.parse(Language.CURLY, "while (true) x = rand(0, 2000000000) * 0;"),
                        Start.EMPTY,
                        CurlyMode.PLAIN,
                        300_000_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("endless")
    void anInterruptFreesTheThread(Request<?> request) throws Exception {
        FutureTask<List<Problem>> task =
                new FutureTask<>(() -> request.answer(Programs.HOST).problems());
        Thread worker = Thread.ofPlatform().daemon().start(task);
        Thread.sleep(50);
        worker.interrupt();
        assertThat(task.get(1, TimeUnit.MINUTES)).containsExactly(Problem.INTERRUPTED);
    }

    /** Each request spends long in the class that is named. */
    static Stream<Arguments> proofs() {
        // The built-in solver leaves such large numbers to Princess at once.
        String fermat = "{x > 0 && y > 0} skip {x^3 + y^3 != 10^30 * z^3}";
        String collatz = "while x > 1 do if x % 2 = 0 then x := x / 2 else x := 3 * x + 1";
        ProofOptions asWritten = new ProofOptions(Duration.ofDays(1), false);
        return Stream.of(
                Arguments.of("Princess", verify(fermat, asWritten)),
                Arguments.of(
                        "InvariantSearch",
                        verify(
                                "{n >= 0} a := 0; b := 1; while n > 0 do (b := a + b; a := b - a; n := n - 1)"
                                        + " {a != 1000 && b != 1000}",
                                new ProofOptions(Duration.ofDays(1), true))),
                Arguments.of(
                        "UnrolledRun",
                        new Equiv(
                                Programs.parse(
                                        Language.SIMP,
                                        "x := 0; while x < 4000 do (x := x + 1; " + "y := y + x; ".repeat(50)
                                                + "skip)"),
                                Programs.parse(Language.SIMP, collatz + "; x := 4000; y := y + 50 * 2000 * 4001"),
                                Optional.empty(),
                                List.of(),
                                false,
                                asWritten)));
    }

    private static Verify verify(String triple, ProofOptions options) {
        return new Verify(Triple.of(Programs.parse(Language.SIMP, triple)), options, false);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("proofs")
    void aProofStopsInEachOfItsStages(String stage, Request<?> request) throws Exception {
        Host host = new Host() {
            @Override
            public Limits limits() {
                return Programs.HOST.limits();
            }

            @Override
            public Prover prover() {
                return Princess::solve;
            }
        };
        FutureTask<List<Problem>> task =
                new FutureTask<>(() -> request.answer(host).problems());
        Thread worker = Thread.ofPlatform().daemon().start(task);
        while (worker.isAlive()
                && Stream.of(worker.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith("." + stage))) {
            Thread.sleep(1);
        }
        worker.interrupt();
        assertThat(task.get(1, TimeUnit.MINUTES)).containsExactly(Problem.INTERRUPTED);
    }

    static Stream<Request<?>> growingWithTheProgram() {
        ParsedProgram term = Programs.parse(Language.MINIFUN, "let f x = x in f f 1");
        ParsedProgram command = Programs.parse(Language.SIMP, COUNTING);
        return Stream.of(
                new Parse(ProgramText.of(term.source(), term.language())),
                new Check(term, new LinkedHashMap<>()),
                new Check(command, new LinkedHashMap<>()),
                new Format(command, false),
                new Wp(Triple.of(Programs.parse(Language.SIMP, "x := 1 {x > y}")), ProofOptions.DEFAULT, false, false),
                new Derive(command, Start.EMPTY, FunRules.Binding.STATIC_SCOPE, 100, 100),
                new DeriveType(term, new LinkedHashMap<>(), 100));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("growingWithTheProgram")
    void everyPassLooksAtTheInterrupt(Request<?> request) {
        Thread.currentThread().interrupt();
        try {
            assertThat(request.answer(Programs.HOST).problems()).containsExactly(Problem.INTERRUPTED);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
