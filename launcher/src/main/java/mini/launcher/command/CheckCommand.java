package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.Result;
import mini.core.Status;
import mini.core.program.Check;
import mini.core.program.Parse;
import mini.core.render.CheckView;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Type;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "check", description = "Find type errors and unset variables, without running.")
public final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The programs, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    SourceOptions options = new SourceOptions();

    @Mixin
    TypeOptions types = new TypeOptions();

    @Option(names = "--set", paramLabel = "x=3", description = "Take this variable as set. Repeatable.")
    List<Setting> settings = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), or json: one line for each file.")
    TextOrJson format = TextOrJson.TEXT;

    public CheckCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        SequencedMap<String, Type> assumptions = types.types(settings);
        return EachSource.run(options.readEach(files, streams), streams, source -> check(source, assumptions));
    }

    private Status check(SourceText source, SequencedMap<String, Type> assumptions) {
        Result<Optional<String>> result =
                host.ask(new Parse(options.text(source))).then(program -> host.ask(new Check(program, assumptions)));
        if (format == TextOrJson.JSON) {
            streams.println(CheckView.json(result, source));
            return result.status();
        }
        streams.report(result.problems());
        if (result.status() == Status.SUCCESS) {
            streams.println((files.size() > 1 ? source.name() + ": " : "")
                    + result.orRefuse().orElse("ok"));
        }
        return result.status();
    }
}
