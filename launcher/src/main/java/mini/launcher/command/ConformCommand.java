package mini.launcher.command;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.conform.CaseBuilder;
import mini.conform.Conformance;
import mini.conform.Report;
import mini.conform.SuiteExport;
import mini.core.Status;
import mini.core.render.Json;
import mini.launcher.conform.InterpreterProcess;
import mini.launcher.conform.SuiteFolder;
import mini.launcher.io.Failure;
import mini.launcher.io.Progress;
import mini.launcher.io.Streams;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "conform",
        description = "Test your own interpreter against the rules.",
        customSynopsis = "mini conform --lang L [OPTIONS] -- COMMAND...",
        footer = {"", "Here --timeout limits each run of COMMAND (default: 10)."})
public final class ConformCommand extends Subcommand {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);
    private static final long MAX_COUNT = 100_000;

    @Parameters(
            paramLabel = "COMMAND",
            description =
                    "{file} and {input} are replaced in it; without {file}, the path is appended. The input also goes to standard input.")
    List<String> command = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "L", description = "miniimp, minifun or curly.")
    @Nullable
    Language language;

    @Option(names = "--seed", paramLabel = "N", description = "Choose the random programs (default: ${DEFAULT-VALUE}).")
    BigInteger seed = BigInteger.ONE;

    @Option(names = "--count", paramLabel = "N", description = "How many random programs (default: ${DEFAULT-VALUE}).")
    long count = 50;

    @Option(names = "--big", description = "Also use numbers beyond 31 bits.")
    boolean allowsBig;

    @Option(names = "--typed", description = "Write MiniTyFun's annotations.")
    boolean typed;

    @Option(names = "--strict", description = "Do not adapt to an interpreter that takes no input or spells => as ->.")
    boolean strict;

    @Option(
            names = "--emit",
            paramLabel = "DIR",
            description = "Write the suite with its answers. COMMAND is then optional.")
    @Nullable
    String folder;

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    public ConformCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Optional<Duration> deadline() {
        return Optional.empty();
    }

    @Override
    public Status execute() {
        if (language == null
                || !List.of(Language.MINIIMP, Language.MINIFUN, Language.CURLY).contains(language)) {
            throw Failure.usage("give --lang miniimp, minifun or curly");
        } else if (typed && language != Language.MINIFUN) {
            throw Failure.usage("--typed is for MiniFun");
        } else if (command.isEmpty() && folder == null) {
            throw Failure.usage("give the command that runs your interpreter, as in: mini conform --lang " + language
                    + " -- ./main {file}");
        } else if (count > MAX_COUNT) {
            throw Failure.usage("--count can be at most " + MAX_COUNT);
        }
        CaseBuilder builder = new CaseBuilder(language, typed, allowsBig);
        if (folder != null) {
            SuiteExport suite = SuiteExport.of(builder, seed.longValue(), count);
            SuiteFolder.save(suite.files(), folder);
            int written = suite.cases();
            if (command.isEmpty()) {
                streams.println(
                        format == TextOrJson.JSON
                                ? Json.of(json -> json.beginObject()
                                        .name("written")
                                        .value(written)
                                        .endObject())
                                : "wrote " + Wording.count(written, "test") + " to " + folder);
                return Status.SUCCESS;
            }
        }
        Report report;
        try (InterpreterProcess interpreter =
                        new InterpreterProcess(command, builder, timeout == null ? DEFAULT_TIMEOUT : timeout);
                Progress progress = new Progress(streams)) {
            report = new Conformance(builder, interpreter, strict, progress::show).run(seed.longValue(), count);
        }
        streams.print(format == TextOrJson.JSON ? report.json() + "\n" : report.text());
        return report.findings().isEmpty() ? Status.SUCCESS : Status.PROGRAM_AT_FAULT;
    }
}
