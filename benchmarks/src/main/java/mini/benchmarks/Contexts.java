package mini.benchmarks;

import org.graalvm.polyglot.Context;

final class Contexts {
    private Contexts() {}

    /** Throws on the fallback runtime, which lacks these options. */
    static Context withJit() {
        return Context.newBuilder("miniimp", "minifun")
                .allowExperimentalOptions(true)
                .option("engine.CompilationFailureAction", "ExitVM")
                .option("engine.MultiTier", "false")
                .build();
    }
}
