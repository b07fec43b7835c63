package mini.launcher.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Checks each version of a document and publishes what it finds. A newer version cancels the work on the older. */
final class Checker {
    private final Worker checks = new Worker("checks");

    /** Proofs have a thread of their own, so that errors never wait for them. */
    private final Worker proofs = new Worker("proofs");

    private final Consumer<PublishDiagnosticsParams> client;
    private final Map<String, Progress> latest = new HashMap<>();

    /** The work on a version, and what has been published of it. */
    private record Progress(Document document, CompletableFuture<Void> work, Optional<List<Finding>> published) {}

    Checker(Consumer<PublishDiagnosticsParams> client) {
        this.client = client;
    }

    synchronized void check(Document document) {
        cancel(document.uri());
        CompletableFuture<Void> work = start(checks, document, () -> checked(document, Findings.in(document)));
        latest.put(document.uri(), new Progress(document, work, Optional.empty()));
    }

    synchronized void forget(String uri) {
        cancel(uri);
        client.accept(new PublishDiagnosticsParams(uri, List.of()));
    }

    /** What has been published of this version, as soon as anything has. It does not wait for a proof. */
    synchronized CompletableFuture<List<Finding>> findings(Document document) {
        return progress(document)
                .filter(progress -> progress.published().isEmpty())
                .map(Progress::work)
                .orElseGet(() -> CompletableFuture.completedFuture(null))
                .handle((_, _) -> published(document).orElse(List.of()));
    }

    private synchronized Optional<List<Finding>> published(Document document) {
        return progress(document).flatMap(Progress::published);
    }

    private void cancel(String uri) {
        Optional.ofNullable(latest.remove(uri)).ifPresent(old -> old.work().cancel(true));
    }

    /** Nothing once there is a newer version. */
    private Optional<Progress> progress(Document document) {
        return Optional.ofNullable(latest.get(document.uri()))
                .filter(it -> it.document().equals(document));
    }

    /** If the work breaks down, the marks of an older version must not stay. */
    private CompletableFuture<Void> start(Worker worker, Document document, Runnable work) {
        return worker.run(() -> {
            try {
                work.run();
            } catch (RuntimeException | VirtualMachineError e) {
                publish(document, List.of(Finding.unchecked(e.toString())));
            }
        });
    }

    private synchronized void checked(Document document, Findings findings) {
        publish(document, findings.all());
        findings.toProve().filter(_ -> progress(document).isPresent()).ifPresent(program -> prove(document, program));
    }

    private void prove(Document document, ParsedProgram program) {
        CompletableFuture<Void> work = start(proofs, document, () -> publish(document, Proofs.failures(program)));
        latest.put(document.uri(), new Progress(document, work, published(document)));
    }

    /** With what has been published of this version. */
    private synchronized void publish(Document document, List<Finding> more) {
        progress(document).ifPresent(progress -> {
            List<Finding> all = Stream.concat(progress.published().orElse(List.of()).stream(), more.stream())
                    .toList();
            latest.put(document.uri(), new Progress(document, progress.work(), Optional.of(all)));
            client.accept(new PublishDiagnosticsParams(
                    document.uri(), all.stream().map(it -> it.in(document)).toList(), document.version()));
        });
    }

    synchronized void stop() {
        latest.clear();
        checks.stop();
        proofs.stop();
    }
}
