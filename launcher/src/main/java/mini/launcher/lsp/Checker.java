package mini.launcher.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Checks each version of a document and publishes what it finds. A newer version cancels the work on the older. */
final class Checker {
    private final Worker checks = new Worker("checks");

    private final Consumer<PublishDiagnosticsParams> client;
    private final Map<String, CompletableFuture<Void>> pending = new HashMap<>();

    Checker(Consumer<PublishDiagnosticsParams> client) {
        this.client = client;
    }

    synchronized void check(Document document) {
        replace(document.uri(), checks.run(() -> publish(document, Findings.in(document).all().stream())));
    }

    synchronized void forget(String uri) {
        replace(uri, CompletableFuture.completedFuture(null));
        pending.remove(uri);
        client.accept(new PublishDiagnosticsParams(uri, List.of()));
    }

    private void replace(String uri, CompletableFuture<Void> work) {
        CompletableFuture<Void> old = pending.put(uri, work);
        if (old != null) {
            old.cancel(true);
        }
    }

    /** Work is cancelled under this lock, so a thread that holds it uninterrupted has the latest version. */
    private synchronized boolean publish(Document document, Stream<Finding> findings) {
        if (Thread.currentThread().isInterrupted()) {
            return false;
        }
        client.accept(new PublishDiagnosticsParams(
                document.uri(), findings.map(it -> it.in(document)).toList(), document.version()));
        return true;
    }

    void stop() {
        checks.stop();
    }
}
