package mini.benchmarks;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import mini.core.Limits;
import mini.core.Problem;
import mini.core.Request;
import mini.launcher.host.ConsoleHost;
import mini.launcher.io.Streams;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From cancelling an operation that has run for a second until its thread is free. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls the set-up.
public class Cancelling {
    @Param
    public LongOperation operation;

    private ConsoleHost host;
    private FutureTask<List<Problem>> answer;
    private Thread worker;

    @Setup(Level.Invocation)
    public void start() throws InterruptedException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        host = new ConsoleHost(new Streams(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), _ -> false));
        Request<?> request = operation.prepare(host);
        answer = new FutureTask<>(() -> host.ask(request).problems());
        worker =
                Thread.ofPlatform().daemon().stackSize(Limits.LARGE_STACK_BYTES).start(answer);
        Thread.sleep(Duration.ofSeconds(1));
    }

    @Benchmark
    public void cancel() throws InterruptedException, ExecutionException {
        worker.interrupt();
        if (!host.stopEngine(Duration.ofMinutes(1)) || !answer.get().equals(List.of(Problem.INTERRUPTED))) {
            throw new IllegalStateException(operation + " was not cancelled: " + answer.get());
        }
    }
}
