package mini.benchmarks;

import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From the text of 10,000 assignments or definitions to its value. Each runs once, so parsing dominates. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xss64m")
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls the set-up.
public class Parsing {
    private static final int LINES = 10_000;

    @Param({"miniimp", "minifun"})
    public String language;

    private Context context;
    private String text;

    @Setup
    public void write() {
        context = Contexts.withJit();
        text = language.equals("miniimp")
                ? "def main with input x output x as\n" + "x := (x + 3) * 1 - 2;\n".repeat(LINES)
                : "fun x =>\n" + "let x = (x + 3) * 1 - 2 in\n".repeat(LINES) + "x";
    }

    @TearDown
    public void close() {
        context.close();
    }

    @Benchmark
    public long parseAndRun() {
        Source source = Source.newBuilder(language, text, "long").cached(false).buildLiteral();
        long result = context.eval(source).execute(0).asLong();
        if (result != LINES) {
            throw new IllegalStateException("gave " + result);
        }
        return result;
    }
}
