package mini.launcher.command;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;
import mini.launcher.host.CommandHost;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.launcher.io.Supervisor;
import mini.syntax.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command has: its streams, {@code --help} and {@code --timeout}. */
public abstract class Subcommand {
    private static final Duration TIME_TO_STOP = Duration.ofMillis(100);

    protected final Streams streams;
    protected final CommandHost host;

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

    private @Nullable CommandLine parser;

    protected Subcommand(Streams streams) {
        this.streams = streams;
        this.host = new CommandHost(streams);
    }

    /** Reads arguments into this command's fields. */
    public final CommandLine commandLine() {
        CommandLine command = new CommandLine(this);
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
        command.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setAllowOptionsAsOptionParameters(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
        Converters.register(command);
        parser = command;
        return command;
    }

    /** May throw {@link Failure}. */
    public final Status run() {
        Supplier<Failure> stopped =
                () -> Failure.limit("stopped by --timeout after " + Wording.seconds(allowedTime()) + timeoutDetail());
        Runnable stop = () -> {
            whenStopped();
            host.stopEngine(TIME_TO_STOP);
        };
        return Supervisor.run(new FutureTask<>(this::execute), deadline(), stop, stopped, streams);
    }

    /** Runs on a thread with a large stack. */
    public abstract Status execute();

    /** The value that the command needs to go on. It prints the warnings, and fails with the errors. */
    protected final <T> T require(Request<T> request) {
        Result<T> result = host.ask(request);
        T value = result.value().orElseThrow(() -> Failure.of(result.problems(), streams));
        report(result.problems());
        return value;
    }

    /** Prints the value, if there is one, and then the problems. */
    protected final <T> Status print(Result<T> result, Consumer<T> view) {
        result.value().ifPresent(view);
        report(result.problems());
        return result.status();
    }

    /** Once the command is stopped, whoever stopped it has the last word. */
    private void report(List<Problem> problems) {
        if (!problems.contains(Problem.INTERRUPTED)) {
            streams.report(problems);
        }
    }

    /** For an option that is accepted, but that the others leave nothing to do. */
    protected final void warnIdle(boolean isIdle, String option, String when) {
        if (isIdle) {
            streams.warn(option + " has no effect " + when);
        }
    }

    /** The same, for those of the options that were given. */
    protected final void warnIfGiven(String when, String... options) {
        for (String option : options) {
            warnIdle(isGiven(option), option, when);
        }
    }

    private boolean isGiven(String option) {
        return parser != null && parser.getParseResult().hasMatchedOption(option);
    }

    /** {@code --standalone} asks for LaTeX where no format is named, and has no effect on another format. */
    protected final <F extends Enum<F>> F formatFor(boolean standalone, F format, F latex) {
        boolean isNamed = isGiven("--format");
        warnIdle(
                standalone && isNamed && !format.equals(latex),
                "--standalone",
                "with --format " + format.name().toLowerCase(Locale.ROOT));
        return standalone && !isNamed ? latex : format;
    }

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
