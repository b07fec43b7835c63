package mini.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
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
import mini.core.run.Explore;
import mini.core.run.Run;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.syntax.tree.Language;
import org.junit.jupiter.params.ParameterizedTest;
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

    static Stream<Request<?>> growingWithTheProgram() {
        ParsedProgram term = Programs.parse(Language.MINIFUN, "let f x = x in f f 1");
        ParsedProgram command = Programs.parse(Language.SIMP, COUNTING);
        return Stream.of(
                new Parse(ProgramText.of(term.source(), term.language())),
                new Check(term, new LinkedHashMap<>()),
                new Check(command, new LinkedHashMap<>()),
                new Format(command, false),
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
