package mini.launcher.command;

import java.util.Optional;
import mini.core.Phrase;
import mini.core.Status;
import mini.core.compiler.Simulate;
import mini.core.explain.Trace;
import mini.core.program.ParsePhrase;
import mini.core.render.RiscTraceWriter;
import mini.launcher.io.Destination;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.FunRules;
import mini.syntax.text.SourceText;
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

    @Mixin
    RiscOptions risc = new RiscOptions();

    public TraceCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        SourceText source = arguments.read(streams);
        if (risc.isGiven() || arguments.source.isMiniRisc(source)) {
            return simulate(source);
        }
        Phrase phrase = require(new ParsePhrase(arguments.source.text(source)));
        if (binding.of(phrase.language()) == FunRules.Binding.DYNAMIC_SCOPE
                || binding.semantics == BindingOptions.Semantics.ENVIRONMENT) {
            throw Failure.usage(
                    "a trace reduces by substitution: use `mini derive` to see environments or dynamic scope");
        }
        Trace trace = new Trace(phrase, arguments.start(), maxSteps);
        Destination out = presentation.open(phrase.source(), this);
        return print(host.trace(trace, presentation.traceWriter(phrase, streams, out)), _ -> out.finish());
    }

    private Status simulate(SourceText source) {
        boolean isJson = presentation.format() == Presentation.Format.JSON;
        if (presentation.standalone || (!isJson && presentation.format() != Presentation.Format.TEXT)) {
            throw Failure.usage("a trace of MiniRISC is text or json");
        }
        warnIdle(!isJson && presentation.width > 0, "--width", "on MiniRISC");
        Destination out = presentation.open(source, this);
        RiscTraceWriter writer = new RiscTraceWriter(source, isJson, line -> {
            out.accept(line + "\n");
            streams.stopIfUnread();
        });
        Simulate.Tracing tracing = new Simulate.Tracing(maxSteps, writer::write);
        Status status = print(host.ask(risc.request(source, arguments, Optional.of(tracing))), writer::finish);
        out.finish();
        return status;
    }
}
