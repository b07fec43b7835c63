package mini.launcher.command;

import mini.core.Phrase;
import mini.core.Status;
import mini.core.explain.Trace;
import mini.core.program.ParsePhrase;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.FunRules;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "trace", description = "Show the small-step trace.")
public final class TraceCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Mixin
    Presentation presentation = new Presentation();

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop after N steps, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxSteps = Trace.DEFAULT_STEPS;

    public TraceCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        Phrase phrase = require(new ParsePhrase(arguments.text(streams)));
        if (binding.of(phrase.language()) == FunRules.Binding.DYNAMIC_SCOPE
                || binding.semantics == BindingOptions.Semantics.ENVIRONMENT) {
            throw Failure.usage(
                    "a trace reduces by substitution: use `mini derive` to see environments or dynamic scope");
        }
        return print(
                host.trace(new Trace(phrase, arguments.start(), maxSteps), presentation.traceWriter(phrase, streams)),
                _ -> {});
    }
}
