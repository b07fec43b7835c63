package mini.launcher.command;

import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Start;
import mini.core.Status;
import mini.core.program.Parse;
import mini.core.render.ExplorationView;
import mini.core.run.Explore;
import mini.launcher.io.Streams;
import mini.syntax.tree.Language;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "explore", description = "Give every outcome of a Curly program.")
public final class ExploreCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    CurlyOptions curly = new CurlyOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    public ExploreCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        ParsedProgram program = require(new Parse(arguments.text(Optional.of(Language.CURLY), streams)));
        return explore(this, program, arguments.start(), curly, format);
    }

    /** For {@code mini FILE} too. */
    static Status explore(
            Subcommand command, ParsedProgram program, Start start, CurlyOptions curly, TextOrJson format) {
        return command.print(
                command.host.ask(new Explore(program, start, curly.mode(program.language()), curly.maxStates)),
                outcomes -> {
                    if (format == TextOrJson.JSON) {
                        command.streams.println(ExplorationView.json(outcomes, program.source()));
                    } else {
                        outcomes.prints().forEach(print -> command.streams.println(ExplorationView.line(print)));
                    }
                });
    }
}
