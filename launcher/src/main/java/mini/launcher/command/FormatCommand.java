package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.program.Format;
import mini.core.program.Parse;
import mini.core.program.Reformat;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "fmt", description = "Pretty-print programs.")
public final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The programs, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(names = "--parens", description = "Show the full grouping.")
    boolean allParentheses;

    @Option(names = "--check", description = "Name the files that would change, and exit with 1 if any would.")
    boolean checks;

    @Option(names = "--write", description = "Replace each file that parses.")
    boolean writes;

    public FormatCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        if (writes && (checks || files.isEmpty() || files.contains("-"))) {
            throw Failure.usage(checks ? "give --check or --write, not both" : "--write needs files");
        }
        return EachSource.run(options.readEach(files, streams), streams, this::format);
    }

    private Status format(SourceText source) {
        ParsedProgram program = require(new Parse(options.text(source)));
        if (!checks && !writes) {
            return print(host.ask(new Format(program, allParentheses)), streams::print);
        }
        String formatted = require(new Reformat(program, allParentheses));
        if (formatted.equals(source.text())) {
            return Status.SUCCESS;
        } else if (checks) {
            streams.println(source.name() + " is not formatted");
            return Status.PROGRAM_AT_FAULT;
        }
        SourceFiles.replace(source.name(), formatted, streams);
        return Status.SUCCESS;
    }
}
