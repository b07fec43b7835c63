package mini.launcher.command;

import mini.core.Phrase;
import mini.core.Request;
import mini.core.Status;
import mini.core.explain.DerivationView;
import mini.core.explain.Derive;
import mini.core.explain.DeriveType;
import mini.core.program.ParsePhrase;
import mini.launcher.io.Destination;
import mini.launcher.io.Streams;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "derive", description = "Show the big-step derivation tree.")
public final class DeriveCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Mixin
    Presentation presentation = new Presentation();

    @Option(names = "--types", description = "Show the typing tree of a functional program instead.")
    boolean showsTypes;

    @Mixin
    TypeOptions types = new TypeOptions();

    @Option(names = "--depth", paramLabel = "N", description = "Show N levels, and fold the rest.")
    long depth = Long.MAX_VALUE;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop after N rules, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxSteps = 100_000;

    public DeriveCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        Phrase phrase = require(new ParsePhrase(arguments.text(streams)));
        warnIdle(!showsTypes && !types.assumptions.isEmpty(), "--assume", "without --types");
        Request<DerivationView> request = showsTypes
                ? new DeriveType(phrase, types.types(arguments.settings), depth)
                : new Derive(phrase, arguments.start(), binding.of(phrase.language()), maxSteps, depth);
        Destination out = presentation.open(phrase.source(), this);
        return print(host.ask(request), tree -> {
            presentation.print(tree, phrase.source(), streams, out);
            out.finish();
        });
    }
}
