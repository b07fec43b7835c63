package mini.launcher.command;

import mini.core.Status;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.core.program.Tokenize;
import mini.core.render.SyntaxView;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.print.Outline;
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
    public Status execute() {
        if (showsTokens && format == Format.DOT) {
            throw Failure.usage("tokens have no graph: use --format text or json");
        }
        ProgramText text = options.text(options.read(file, streams));
        SyntaxView view = new SyntaxView(text.source(), streams::println);
        if (showsTokens) {
            return print(host.ask(new Tokenize(text)), tokens -> view.tokens(tokens, format == Format.JSON));
        }
        Outline tree = require(new Parse(text)).outline();
        switch (format) {
            case TEXT -> view.text(tree);
            case JSON -> view.json(tree);
            case DOT -> view.dot(tree);
        }
        return Status.SUCCESS;
    }
}
