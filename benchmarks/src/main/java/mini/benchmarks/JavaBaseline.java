package mini.benchmarks;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Three workloads in Java on 64 bits with overflow checks, as the yardstick for {@link WarmPeak}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 20, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter.
public class JavaBaseline {
    @Param({"COUNT", "NESTED", "FIB"})
    public Workload workload;

    @Benchmark
    public long run() {
        long n = workload.smallInput;
        return workload.checked(
                switch (workload) {
                    case COUNT -> count(n);
                    case NESTED -> nested(n);
                    case FIB -> fib(n);
                    default -> throw new IllegalArgumentException("no Java version of " + workload.id());
                });
    }

    private static long count(long n) {
        long total = 0;
        long i = 0;
        while (i < n) {
            i = addExact(i, 1);
            total = addExact(total, i);
        }
        return total;
    }

    private static long nested(long n) {
        long total = 0;
        for (long x = 0; x < n; x = addExact(x, 1)) {
            for (long y = 0; y < n; y = addExact(y, 1)) {
                if (addExact(multiplyExact(x, x), multiplyExact(y, y)) < multiplyExact(n, n)) {
                    total = addExact(total, x < y ? 2 : 1);
                } else {
                    total = subtractExact(total, 1);
                }
            }
        }
        return total;
    }

    private static long fib(long n) {
        return n < 2 ? n : addExact(fib(subtractExact(n, 1)), fib(subtractExact(n, 2)));
    }
}
