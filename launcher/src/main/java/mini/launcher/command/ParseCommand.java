package mini.launcher.command;

import java.util.Optional;
import mini.core.render.SyntaxView;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.parse.Parsed;
import mini.syntax.print.Outline;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "parse", description = "Show the syntax tree or the tokens.")
public final class ParseCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        DOT
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The program, or - for standard input.")
    @Nullable
    String file;

    @Mixin
    SourceOptions options = new SourceOptions();

    @Option(names = "--tokens", description = "Show the tokens, even of a program that does not parse.")
    boolean showsTokens;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json, or dot for Graphviz.")
    Format format = Format.TEXT;

    public ParseCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        if (showsTokens && format == Format.DOT) {
            throw Failure.usage("tokens have no graph: use --format text or json");
        }
        SourceText source = options.read(file, streams);
        Parsed<Program> parsed = options.parse(source, options.languageOf(source, Optional.empty()));
        SyntaxView view = new SyntaxView(source, streams::println);
        if (showsTokens) {
            view.tokens(parsed.tokens(), format == Format.JSON);
        }
        Program program = Loaded.treeOf(parsed, source, streams);
        if (!showsTokens) {
            switch (format) {
                case TEXT -> view.text(Outline.of(program, parsed.annotations()));
                case JSON -> view.json(Outline.of(program, parsed.annotations()));
                case DOT -> view.dot(Outline.of(program, parsed.annotations()));
            }
        }
        return Exit.SUCCESS;
    }
}
