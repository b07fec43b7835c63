package mini.launcher.engine;

import static java.util.stream.Collectors.joining;

import java.io.InputStream;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import mini.core.RunOptions;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;

/** Starts Truffle. Only this package and the debugger load it. */
public final class Contexts {
    /** The command's thread has a large stack. More calls on it would make each deoptimisation dearer. */
    private static final String STACK_CALLS = "1024";

    /** The first tier takes almost as long to compile a function as the second, which it only delays. */
    private static final Map<String, String> JIT_OPTIONS = Map.of("engine.MultiTier", "false");

    private Contexts() {}

    /** Starts loading Truffle's classes on another core, while this one reads the command line and the program. */
    public static void preload() {
        if (!ImageInfo.inImageCode()) {
            Thread.ofPlatform().name("preload").daemon().start(Contexts::hasJit);
        }
    }

    public static boolean hasJit() {
        try (var engine = Engine.newBuilder()
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            return engine.getOptions().get("engine.Compilation") != null;
        }
    }

    static Context create(RunOptions run, Streams streams) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("engine.WarnInterpreterOnly", "false");
        options.put("minifun.StackCalls", STACK_CALLS);
        options.put("minifun.MaxDepth", String.valueOf(run.maxDepth()));
        options.put(
                "miniimp.Choices",
                run.choices().stream().map(BigInteger::toString).collect(joining(",")));
        run.seed().ifPresent(seed -> options.put("miniimp.Seed", String.valueOf(seed)));
        try {
            return builder(JIT_OPTIONS, options, streams).build();
        } catch (IllegalArgumentException _) {
            // Without the JIT its options do not exist. Any other fault shows again below.
        }
        try {
            return builder(Map.of(), options, streams).build();
        } catch (IllegalArgumentException e) {
            throw Failure.usage("MINI_ENGINE_OPTIONS: " + e.getMessage());
        }
    }

    private static Context.Builder builder(
            Map<String, String> jitOptions, Map<String, String> contextOptions, Streams streams) {
        Context.Builder builder = Context.newBuilder("miniimp", "minifun")
                .allowExperimentalOptions(true)
                .in(InputStream.nullInputStream())
                .out(streams.out())
                .err(streams.err())
                .logHandler(streams.err())
                .options(jitOptions)
                .options(contextOptions);
        for (String option : streams.variable("MINI_ENGINE_OPTIONS").stream()
                .flatMap(all -> Stream.of(all.strip().split("\\s+")))
                .toList()) {
            int equals = option.indexOf('=');
            builder.option(
                    equals < 0 ? option : option.substring(0, equals),
                    equals < 0 ? "true" : option.substring(equals + 1));
        }
        return builder;
    }
}
