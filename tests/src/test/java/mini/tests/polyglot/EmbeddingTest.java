package mini.tests.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The languages as a Java host sees them through the polyglot API. */
class EmbeddingTest {
    private static final String SQUARE = "def main with input x output y as y := x * x";

    static final List<Source> ENDLESS = List.of(
            Source.create("miniimp", "def main with input x output y as while true do skip"),
            Source.create("minifun", "letfun f x = f x in f"),
            Source.create("minifun", "fun n => (fun x => x x) (fun x => x x)"));

    @AutoClose
    final Context context = sandbox().build();

    private static Context.Builder sandbox() {
        return Context.newBuilder("miniimp", "minifun")
                .allowHostAccess(HostAccess.NONE)
                .allowIO(IOAccess.NONE)
                .allowNativeAccess(false)
                .allowCreateThread(false);
    }

    @Test
    void programsAreFunctionsWithNoAccessAtAll() {
        assertThat(context.eval("miniimp", SQUARE).execute(12).asInt()).isEqualTo(144);
        assertThat(context.eval("minifun", "fun a b => a - b")
                        .execute(5.0)
                        .execute((byte) 7)
                        .asInt())
                .isEqualTo(-2);
        BigInteger big = BigInteger.TEN.pow(40).negate();
        assertThat(context.eval("miniimp", SQUARE).execute(big).asBigInteger()).isEqualTo(big.pow(2));
    }

    @Test
    void syntaxErrorsAreMarkedAndLocated() {
        PolyglotException error =
                catchThrowableOfType(PolyglotException.class, () -> context.eval("minifun", "let x = 1 in\n  x + * 2"));
        assertThat(error.isSyntaxError()).isTrue();
        assertThat(error.getSourceLocation().getStartLine()).isEqualTo(2);
        assertThat(error.getSourceLocation().getCharacters()).hasToString("*");
    }

    @Test
    void runTimeErrorsAreLocatedGuestErrors() {
        Value function = context.eval("minifun", "fun x => 1 + 7 / x");
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> function.execute(0));
        assertThat(List.of(error.isGuestException(), error.isSyntaxError(), error.isInternalError()))
                .containsExactly(true, false, false);
        assertThat(error.getSourceLocation().getCharacters()).hasToString("7 / x");
        assertThat(error.getGuestObject().getMember("kind").asString()).isEqualTo("division-by-zero");
    }

    @Test
    void deepRecursionAndTailCallsWorkOnASmallStack() throws Exception {
        String chain = "if n = -1 then 0 else ".repeat(150);
        FutureTask<List<Long>> task = new FutureTask<>(() -> Stream.of(
                        "letfun f n = if n < 1 then 0 else n + f (n - 1) in f",
                        "letfun f n = " + chain + "if n < 1 then 0 else n + f (n - 1) in f",
                        "letfun f n k = if n < 1 then k 0 else f (n - 1) (fun r => k (r + n)) in fun n => f n (fun r => r)")
                .map(program ->
                        context.eval("minifun", program).execute(100_000).asLong())
                .toList());
        Thread.ofPlatform().stackSize(512 << 10).start(task);
        assertThat(task.get()).containsOnly(5_000_050_000L);
    }

    @Test
    void contextsShareAnEngineAndRunAtOnce() throws Exception {
        Source sum = Source.create("minifun", "letfun f n = if n < 1 then 0 else n + f (n - 1) in f");
        Source square = Source.create("miniimp", SQUARE);
        try (Engine engine = Engine.create("miniimp", "minifun");
                ExecutorService threads = Executors.newFixedThreadPool(4)) {
            List<Callable<Long>> tasks = new ArrayList<>();
            for (int n = 0; n < 16; n++) {
                int input = 300 + n;
                tasks.add(() -> {
                    try (Context own = sandbox().engine(engine).build()) {
                        return own.eval(sum)
                                .execute(own.eval(square).execute(input))
                                .asLong();
                    }
                });
            }
            List<Future<Long>> results = threads.invokeAll(tasks);
            for (int n = 0; n < 16; n++) {
                long top = (300L + n) * (300 + n);
                assertThat(results.get(n).get()).isEqualTo(top * (top + 1) / 2);
            }
        }
    }

    @ParameterizedTest
    @FieldSource("ENDLESS")
    void closingCancelsAnEndlessRun(Source program) throws Exception {
        Context own = sandbox().build();
        Future<PolyglotException> stopped = startEndless(own, program);
        own.close(true);
        assertThat(stopped.get().isCancelled()).isTrue();
    }

    @ParameterizedTest
    @FieldSource("ENDLESS")
    void anInterruptStopsAnEndlessRunAndKeepsTheContext(Source program) throws Exception {
        Future<PolyglotException> stopped = startEndless(context, program);
        // An interrupt that comes before the run has entered the context stops nothing.
        while (!stopped.isDone()) {
            context.interrupt(Duration.ofMinutes(1));
            Thread.sleep(10);
        }
        assertThat(stopped.get().isInterrupted()).isTrue();
        assertThat(context.eval("minifun", "1 + 1").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @FieldSource("ENDLESS")
    void aStatementLimitStopsAnEndlessRun(Source program) {
        Context own = sandbox()
                .resourceLimits(ResourceLimits.newBuilder()
                        .statementLimit(100_000, null)
                        .build())
                .build();
        PolyglotException error = catchThrowableOfType(
                PolyglotException.class, () -> own.eval(program).execute(1));
        assertThat(error.isCancelled() && error.isResourceExhausted()).isTrue();
    }

    private static Future<PolyglotException> startEndless(Context context, Source program) throws InterruptedException {
        Value function = context.eval(program);
        FutureTask<PolyglotException> task =
                new FutureTask<>(() -> catchThrowableOfType(PolyglotException.class, () -> function.execute(1)));
        Thread.ofPlatform().daemon().start(task);
        Thread.sleep(300);
        return task;
    }
}
