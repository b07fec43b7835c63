package mini.launcher.io;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import mini.core.Limits;

/**
 * Runs work on a thread of its own and waits for it. That gives the recursive passes over huge programs their stack,
 * and lets {@code --timeout} hold whatever the work is doing.
 */
public final class Supervisor {
    private static final Duration FLUSH_INTERVAL = Duration.ofMillis(100);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(20);
    private static final Duration TIME_TO_FAIL = Duration.ofSeconds(10);
    private static final double FULL = 0.92;
    private static final double STILL_FULL = 0.8;

    private Supervisor() {}

    /**
     * Throws {@link Failure}: the one that {@code onStop} gives if the time is up or the task is cancelled. {@code stop} ends
     * work that does not heed its thread's interrupt.
     */
    public static <T> T run(
            FutureTask<T> task, Optional<Duration> deadline, Runnable stop, Supplier<Failure> onStop, Streams streams) {
        Thread worker = Thread.ofPlatform()
                .name("mini")
                .stackSize(Limits.LARGE_STACK_BYTES)
                .daemon()
                .start(task);
        // Flushing can block on a stalled pipe, so the thread that keeps the time must not do it.
        Thread flusher = Thread.ofPlatform().name("flusher").daemon().start(() -> flushUntilDone(task, streams));
        try {
            long start = System.nanoTime();
            while (true) {
                try {
                    return task.get(POLL_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException _) {
                    if (deadline.filter(limit -> System.nanoTime() - start > limit.toNanos())
                            .isPresent()) {
                        task.cancel(true);
                    } else if (isHeapFull()) {
                        task.cancel(true);
                        stop.run();
                        throw Failure.outOfMemory();
                    }
                }
            }
        } catch (ExecutionException e) {
            streams.flush();
            throw Failure.of(requireNonNull(e.getCause()), streams);
        } catch (InterruptedException | CancellationException _) {
            task.cancel(true);
            stop.run();
            await(flusher, FLUSH_INTERVAL.multipliedBy(3));
            throw onStop.get();
        } catch (OutOfMemoryError _) {
            // The work has filled the heap and is about to fail too, which frees the memory for the message.
            await(worker, TIME_TO_FAIL);
            if (task.state() == Future.State.SUCCESS) {
                // It has reported the failure itself.
                return task.resultNow();
            }
            throw Failure.outOfMemory();
        }
    }

    /** The collector would go on for minutes, freeing ever less, before it gave up. */
    private static boolean isHeapFull() {
        if (heapShareInUse() < FULL) {
            return false;
        }
        System.gc();
        return heapShareInUse() > STILL_FULL;
    }

    private static double heapShareInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    private static void flushUntilDone(Future<?> task, Streams streams) {
        try {
            do {
                Thread.sleep(FLUSH_INTERVAL);
                streams.flush();
            } while (!task.isDone());
        } catch (InterruptedException | Failure | OutOfMemoryError _) {
            // The work meets the same failure when it next writes.
        }
    }

    private static void await(Thread thread, Duration patience) {
        try {
            thread.join(patience);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }
}
