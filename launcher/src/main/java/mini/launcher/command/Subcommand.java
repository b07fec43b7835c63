package mini.launcher.command;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.launcher.io.Supervisor;
import mini.syntax.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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

    /** Reads arguments into this command's fields. */
    public final CommandLine commandLine() {
        CommandLine command = new CommandLine(this);
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
        command.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
        Converters.register(command);
        return command;
    }

    /** May throw {@link Failure}. */
    public final Exit run() {
        Supplier<Failure> stopped =
                () -> Failure.limit("stopped by --timeout after " + Wording.seconds(allowedTime()) + timeoutDetail());
        return Supervisor.run(new FutureTask<>(this::execute), deadline(), this::whenStopped, stopped, streams);
    }

    /** Runs on a thread with a large stack. */
    public abstract Exit execute();

    /** When the command is stopped from outside. */
    public Optional<Duration> deadline() {
        return Optional.ofNullable(timeout);
    }

    /** What to print when it is, or when the memory is full. Called from another thread. */
    void whenStopped() {}

    /** The limit to name when it is. */
    public Duration allowedTime() {
        return deadline().orElse(Duration.ZERO);
    }

    /** What to add to that message. Called from another thread. */
    public String timeoutDetail() {
        return "";
    }
}
