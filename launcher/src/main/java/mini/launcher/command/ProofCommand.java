package mini.launcher.command;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import mini.core.ParsedProgram;
import mini.core.prove.ParseProvable;
import mini.core.prove.ProofOptions;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** What {@code wp}, {@code verify} and {@code equiv} share: programs in SIMP or MiniImp, assertions, and a time. */
abstract class ProofCommand extends Subcommand {
    /** The solver stops by itself, so that there is still a verdict. This is the time to print it. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    @Mixin
    SourceOptions source = new SourceOptions();

    private final AtomicBoolean hasConcluded = new AtomicBoolean();

    ProofCommand(Streams streams) {
        super(streams);
    }

    @Override
    public final Optional<Duration> deadline() {
        return Optional.of(allowedTime().plus(GRACE));
    }

    @Override
    public final Duration allowedTime() {
        return timeout == null ? ProofOptions.DEFAULT.time() : timeout;
    }

    /** Prints the first verdict that comes: the command's own, or the one for being stopped. */
    final void conclude(String verdict) {
        if (hasConcluded.compareAndSet(false, true)) {
            streams.print(verdict);
        }
    }

    final ParsedProgram imperative(SourceText text) {
        return require(new ParseProvable(source.text(text, Optional.of(ParseProvable.likelyLanguage(text)))));
    }

    static Optional<SourceText> assertion(String option, @Nullable String text) {
        return Optional.ofNullable(text).map(given -> new SourceText(option, given));
    }
}
