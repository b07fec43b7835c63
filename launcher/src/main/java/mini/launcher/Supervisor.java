package mini.launcher;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mini.launcher.command.Subcommand;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;

/**
 * Runs a command on a thread of its own and waits for it. That gives the recursive passes over huge programs their
 * stack, and lets {@code --timeout} hold whatever the command is doing.
 */
final class Supervisor {
    private static final long STACK_BYTES = 512L << 20;
    private static final Duration FLUSH_INTERVAL = Duration.ofMillis(100);

    private Supervisor() {}

    static Exit run(Subcommand command, Streams streams) {
        FutureTask<Exit> task = new FutureTask<>(command::execute);
        Thread.ofPlatform().name("mini").stackSize(STACK_BYTES).daemon().start(task);
        // Flushing can block on a stalled pipe, so the thread that keeps the time must not do it.
        Thread flusher = Thread.ofPlatform().name("flusher").daemon().start(() -> flushUntilDone(task, streams));
        try {
            Optional<Duration> deadline = command.deadline();
            return deadline.isPresent() ? task.get(deadline.get().toMillis(), TimeUnit.MILLISECONDS) : task.get();
        } catch (ExecutionException e) {
            streams.flush();
            throw failure(requireNonNull(e.getCause()), streams);
        } catch (TimeoutException | InterruptedException _) {
            task.cancel(true);
            awaitLastFlush(flusher);
            double seconds = command.deadline().orElse(Duration.ZERO).toMillis() / 1000.0;
            String shown = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
            throw Failure.limit("stopped by --timeout after " + shown + " s" + command.timeoutDetail());
        }
    }

    private static void flushUntilDone(Future<Exit> task, Streams streams) {
        try {
            do {
                Thread.sleep(FLUSH_INTERVAL);
                streams.flush();
            } while (!task.isDone());
        } catch (InterruptedException | Failure _) {
            // The command meets the same failure when it next writes.
        }
    }

    private static void awaitLastFlush(Thread flusher) {
        try {
            flusher.join(FLUSH_INTERVAL.multipliedBy(3));
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private static Failure failure(Throwable cause, Streams streams) {
        return switch (cause) {
            case Failure failure -> failure;
            case OutOfMemoryError _ -> Failure.outOfMemory();
            case StackOverflowError _ -> Failure.limit("the program nests too deep");
            default -> {
                StringWriter trace = new StringWriter();
                cause.printStackTrace(new PrintWriter(trace));
                String detail =
                        streams.variable("MINI_DEBUG").isPresent() ? trace.toString() : "set MINI_DEBUG=1 for details";
                yield Failure.limit("internal error, which is a fault in mini; " + detail);
            }
        };
    }
}
