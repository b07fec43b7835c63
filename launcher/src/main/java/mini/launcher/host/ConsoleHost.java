package mini.launcher.host;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.core.Evaluator;
import mini.core.Event;
import mini.core.Host;
import mini.core.Limits;
import mini.core.Request;
import mini.core.Result;
import mini.core.render.TraceWriter;
import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Progress;
import mini.launcher.io.Streams;
import mini.semantics.logic.Princess;
import mini.semantics.logic.Prover;
import mini.syntax.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Lends the core the Truffle engine, a large stack and the standard streams. */
public class ConsoleHost implements Host {
    final Streams streams;
    private final Progress progress;
    private volatile @Nullable TruffleEvaluator engine;
    private Consumer<Configuration> steps = _ -> {};

    public ConsoleHost(Streams streams) {
        this.streams = streams;
        this.progress = new Progress(streams);
    }

    /** The answer, once the status line is gone. */
    public final <T> Result<T> ask(Request<T> request) {
        try (progress) {
            return request.answer(this);
        }
    }

    /** Writes the trace as it comes. */
    public final Result<Optional<Diagnostic>> trace(Request<Optional<Diagnostic>> trace, TraceWriter writer) {
        steps = writer::write;
        Result<Optional<Diagnostic>> result = ask(trace);
        result.value().ifPresent(writer::finish);
        return result;
    }

    @Override
    public final Limits limits() {
        return Limits.LARGE_STACK;
    }

    @Override
    public final Optional<Evaluator> engine() {
        return Optional.of(truffle());
    }

    @Override
    public final Prover prover() {
        return Princess::solve;
    }

    public final TruffleEvaluator truffle() {
        TruffleEvaluator started = engine;
        if (started == null) {
            started = new TruffleEvaluator(streams);
            engine = started;
        }
        return started;
    }

    /** Compiled code does not look at its thread's interrupt, so cancelling takes this too. Called from another thread. */
    public final boolean stopEngine(Duration patience) {
        TruffleEvaluator started = engine;
        return started == null || started.interrupt(patience);
    }

    @Override
    public final void emit(Event event) {
        switch (event) {
            case Event.Output(String line) -> streams.println(line);
            case Event.Step(Configuration configuration) -> steps.accept(configuration);
            case Event.Progress(String status) -> progress.show(status);
        }
        streams.stopIfUnread();
    }
}
