package mini.launcher.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import mini.core.Host;
import mini.core.Limits;
import mini.semantics.logic.Princess;
import mini.semantics.logic.Prover;

/** A thread with a large stack, on which the core's operations run one after another. */
final class Worker {
    static final Host HOST = new Host() {
        @Override
        public Limits limits() {
            return Limits.LARGE_STACK;
        }

        @Override
        public Prover prover() {
            return Princess::solve;
        }
    };

    private final ExecutorService thread;

    Worker(String name) {
        thread = Executors.newSingleThreadExecutor(Thread.ofPlatform()
                .name(name)
                .stackSize(Limits.LARGE_STACK_BYTES)
                .daemon()
                .factory());
    }

    /** If the answer is settled from outside, as by cancelling it, the work is interrupted. */
    <T> CompletableFuture<T> submit(Supplier<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Future<Boolean> task = thread.submit(() -> {
            try {
                return answer.complete(work.get());
            } catch (RuntimeException | VirtualMachineError e) {
                return answer.completeExceptionally(e);
            }
        });
        var _ = answer.exceptionally(_ -> {
            task.cancel(true);
            return null;
        });
        return answer;
    }

    CompletableFuture<Void> run(Runnable work) {
        return submit(() -> {
            work.run();
            return null;
        });
    }

    /** Drops the work that is waiting, and interrupts the rest. */
    void stop() {
        thread.shutdownNow();
    }
}
