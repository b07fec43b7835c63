package mini.launcher.command;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.compiler.pass.Compilation;
import mini.conform.CaseBuilder;
import mini.conform.Conformance;
import mini.conform.Report;
import mini.conform.SuiteExport;
import mini.conform.compiler.CompilerConformance;
import mini.conform.compiler.CompilerReport;
import mini.core.Status;
import mini.launcher.conform.ExternalCommand;
import mini.launcher.conform.ExternalCompiler;
import mini.launcher.conform.SuiteFolder;
import mini.launcher.io.Failure;
import mini.launcher.io.Progress;
import mini.launcher.io.Streams;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = "conform",
        description = "Test your own interpreter or compiler against the rules.",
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

    @Option(
            names = "--compiler",
            description = "COMMAND compiles MiniImp: to MiniRISC in {output}, for {registers} registers. Without"
                    + " {output} it must also run the program.")
    boolean isCompiler;

    @Mixin
    RiscOptions risc = new RiscOptions();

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
        if (count > MAX_COUNT) {
            throw Failure.usage("--count can be at most " + MAX_COUNT);
        }
        return isCompiler ? testCompiler() : testInterpreter();
    }

    private Status testInterpreter() {
        if (language == null
                || !List.of(Language.MINIIMP, Language.MINIFUN, Language.CURLY).contains(language)) {
            throw Failure.usage("give --lang miniimp, minifun or curly");
        } else if (typed && language != Language.MINIFUN) {
            throw Failure.usage("--typed is for MiniFun");
        } else if (command.isEmpty() && folder == null) {
            throw Failure.usage("give the command that runs your interpreter, as in: mini conform --lang " + language
                    + " -- ./main {file}");
        } else if (risc.isGiven()) {
            throw Failure.usage("the options for MiniRISC go with --compiler");
        }
        CaseBuilder builder = new CaseBuilder(language, typed, allowsBig);
        if (folder != null) {
            SuiteExport suite = SuiteExport.of(builder, seed.longValue(), count);
            SuiteFolder.save(suite.files(), folder);
            if (command.isEmpty()) {
                streams.println(format == TextOrJson.JSON ? suite.summaryAsJson() : suite.summary(folder));
                return Status.SUCCESS;
            }
        }
        Report report;
        try (ExternalCommand interpreter = external(builder);
                Progress progress = new Progress(streams)) {
            report = new Conformance(builder, interpreter::run, strict, progress::show).run(seed.longValue(), count);
        }
        streams.print(format == TextOrJson.JSON ? report.json() + "\n" : report.text());
        return report.findings().isEmpty() ? Status.SUCCESS : Status.PROGRAM_AT_FAULT;
    }

    private Status testCompiler() {
        if (typed || (language != null && language != Language.MINIIMP)) {
            throw Failure.usage("--compiler is for MiniImp");
        } else if (folder != null) {
            throw Failure.usage("--emit writes the suite for an interpreter, and does not go with --compiler");
        } else if (command.isEmpty()) {
            throw Failure.usage("give the command that runs your compiler, as in: mini conform --compiler --"
                    + " ./compiler {registers} {file} {output}");
        } else if (risc.registers != null && risc.registers < Compilation.FEWEST_REGISTERS) {
            throw Failure.usage("--registers must be at least " + Compilation.FEWEST_REGISTERS);
        }
        warnIdle(strict, "--strict", "with --compiler");
        CaseBuilder builder = new CaseBuilder(Language.MINIIMP, false, allowsBig);
        CompilerReport report;
        try (ExternalCommand external = external(builder);
                Progress progress = new Progress(streams)) {
            ExternalCompiler compiler = new ExternalCompiler(external);
            List<Integer> registers =
                    RiscOptions.limit(risc.registers).stream().boxed().toList();
            var options = new CompilerConformance.Options(
                    builder,
                    registers.isEmpty() && compiler.takesRegisters() ? CompilerConformance.USUAL_REGISTERS : registers,
                    risc.given(),
                    seed.longValue(),
                    count);
            report = new CompilerConformance(compiler, options, progress::show).run();
        }
        streams.print(format == TextOrJson.JSON ? report.json() + "\n" : report.text());
        return report.findings().isEmpty() ? Status.SUCCESS : Status.PROGRAM_AT_FAULT;
    }

    private ExternalCommand external(CaseBuilder builder) {
        return new ExternalCommand(command, builder, timeout == null ? DEFAULT_TIMEOUT : timeout);
    }
}
