package mini.benchmarks;

import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A workload's small input in a fresh JVM, from making the context to the answer. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class FirstRun {
    @Param({"COUNT", "FIB"})
    public Workload workload;

    @Benchmark
    public long run() {
        try (Context context = Contexts.withJit()) {
            return workload.checked(
                    context.eval(workload.source()).execute(workload.smallInput).asLong());
        }
    }
}
