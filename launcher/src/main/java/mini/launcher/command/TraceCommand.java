package mini.launcher.command;

import java.util.Optional;
import mini.core.render.TraceWriter;
import mini.core.render.Tracer;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.FunRules;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Faults;
import mini.syntax.tree.Program;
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
    long maxSteps = Tracer.DEFAULT_STEPS;

    public TraceCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        Loaded loaded = arguments.load(streams);
        loaded.refuseCurly("trace");
        if (binding.of(loaded.language()) == FunRules.Binding.DYNAMIC_SCOPE
                || binding.semantics == BindingOptions.Semantics.ENVIRONMENT) {
            throw Failure.usage(
                    "a trace reduces by substitution: use `mini derive` to see environments or dynamic scope");
        }
        TraceWriter writer = presentation.traceWriter(loaded, streams);
        try {
            trace(loaded, new Tracer(writer, maxSteps));
        } catch (Stuck stuck) {
            writer.finish(Optional.of(stuck.reason()));
            throw loaded.failure(stuck.reason(), streams);
        }
        writer.finish(Optional.empty());
        return Exit.SUCCESS;
    }

    private void trace(Loaded loaded, Tracer tracer) {
        if (loaded.program() instanceof Program.Imperative program) {
            State given = arguments.initialState();
            State start = program.header()
                    .map(header -> given.with(header.input().text(), arguments.input(streams)))
                    .orElse(given);
            State end = tracer.trace(new ImpSteps(program.body(), start));
            if (program.header().isPresent()
                    && end.get(program.header().get().output().text()).isEmpty()) {
                throw new Stuck(Faults.unsetOutput(program.header().get().output()));
            }
        } else {
            FunctionalCall call = FunctionalCall.of(loaded, arguments, FunRules.Binding.STATIC_SCOPE, false, streams);
            call.checkResult(Value.of(
                    tracer.trace(new TermSteps(loaded.language(), call.term(), arguments.initialEnvironment()))));
        }
    }
}
