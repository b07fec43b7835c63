package mini.launcher.command;

import java.time.Duration;
import java.util.Optional;
import mini.launcher.io.Exit;
import mini.launcher.io.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: its streams, {@code --help} and {@code --timeout}. */
public abstract class Subcommand {
    protected final Streams streams;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.",
            order = 99)
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            hidden = true)
    boolean version;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop after this long, with exit 3.", order = 98)
    @Nullable
    Duration timeout;

    protected Subcommand(Streams streams) {
        this.streams = streams;
    }

    /** Runs on a thread with a large stack. May throw {@link Failure}. */
    public abstract Exit execute();

    /** When the command is stopped from outside. */
    public Optional<Duration> deadline() {
        return Optional.ofNullable(timeout);
    }

    /** What to add to the message when it is. Called from another thread. */
    public String timeoutDetail() {
        return "";
    }
}
