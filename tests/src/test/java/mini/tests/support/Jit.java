package mini.tests.support;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** A context that compiles hot code at once, throws if a compilation fails, and logs what the compiler did. */
public final class Jit implements AutoCloseable {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final Context context;

    /** On the fallback runtime these options do not exist, so this throws. */
    public Jit() {
        this(Map.of());
    }

    public Jit(int callsBeforeCompiling) {
        this(Map.of("engine.SingleTierCompilationThreshold", String.valueOf(callsBeforeCompiling)));
    }

    public Jit(Map<String, String> options) {
        context = Context.newBuilder("miniimp", "minifun")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.MultiTier", "false")
                .option("engine.CompilationFailureAction", "Throw")
                // Not frame_merge: a loop's entry copies slots of any kind, on purpose and only once.
                .option("compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store")
                .option("engine.OSRCompilationThreshold", "2000")
                .option("engine.SingleTierCompilationThreshold", "1000")
                .options(options)
                .option("engine.TraceCompilation", "true")
                .logHandler(log)
                .out(OutputStream.nullOutputStream())
                .build();
    }

    public Context context() {
        return context;
    }

    public Value eval(String language, String program) {
        return context.eval(language, program);
    }

    public Value eval(Source source) {
        return context.eval(source);
    }

    /** The log lines of one kind of event, such as {@code opt done}, since the last {@link #forget}. */
    public List<String> events(String kind) {
        return log.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("] " + kind))
                .toList();
    }

    public void forget() {
        log.reset();
    }

    @Override
    public void close() {
        context.close();
    }
}
