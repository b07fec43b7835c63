package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.print.Formatter;
import mini.syntax.print.Outline;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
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

    @Option(names = "--write", description = "Replace each file that parses, in UTF-8.")
    boolean writes;

    public FormatCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        if (writes && (checks || files.isEmpty() || files.contains("-"))) {
            throw Failure.usage(checks ? "give --check or --write, not both" : "--write needs files");
        }
        return EachSource.run(options.readEach(files, streams), streams, this::format);
    }

    private Exit format(SourceText source) {
        Language language = options.languageOf(source, Optional.empty());
        Parsed<Program> parsed = options.parse(source, language);
        Program program = Loaded.treeOf(parsed, source, streams);
        String formatted = Formatter.format(parsed, source, language, allParentheses);
        if (!checks && !writes) {
            streams.print(formatted);
            return Exit.SUCCESS;
        }
        String withEndings = source.text().contains("\r\n") ? formatted.replace("\n", "\r\n") : formatted;
        if (withEndings.equals(source.text())) {
            return Exit.SUCCESS;
        } else if (checks) {
            streams.println(source.name() + " is not formatted");
            return Exit.PROGRAM_AT_FAULT;
        }
        Parsed<Program> again = Parser.parse(new SourceText(source.name(), formatted), language);
        if (again.tree().isEmpty()
                || !Outline.of(again.tree().get(), again.annotations())
                        .hasShapeOf(Outline.of(program, parsed.annotations()))) {
            throw Failure.limit(
                    source.name() + " is left as it is: its formatted text would not read back as the same program");
        }
        SourceFiles.replace(source.name(), withEndings, streams);
        return Exit.SUCCESS;
    }
}
