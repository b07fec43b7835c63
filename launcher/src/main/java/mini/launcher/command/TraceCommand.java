package mini.launcher.command;

import java.util.Optional;
import mini.core.Phrase;
import mini.core.Request;
import mini.core.Status;
import mini.core.compiler.Simulate;
import mini.core.exercise.Goal;
import mini.core.exercise.TraceGoal;
import mini.core.explain.Trace;
import mini.core.render.RiscTraceWriter;
import mini.core.render.TraceWriter;
import mini.launcher.io.Destination;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.FunRules;
import mini.semantics.judgment.Calculus;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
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

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    ExerciseOptions exercise = new ExerciseOptions();

    public TraceCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        SourceText source = arguments.read(streams);
        if (risc.isGiven() || arguments.source.isMiniRisc(source)) {
            return simulate(source);
        }
        Heading given = binding.heading(arguments.source.language);
        Optional<RuleFile> changes = rules.read(given, this);
        Explained explained = Explained.read(source, arguments, given, changes, this);
        Language language = explained.language();
        if (binding.of(language) == FunRules.Binding.DYNAMIC_SCOPE
                || binding.semantics == BindingOptions.Semantics.ENVIRONMENT) {
            throw Failure.usage(
                    "a trace reduces by substitution: use `mini derive` to see environments or dynamic scope");
        }
        Calculus calculus = new Calculus(language, Calculus.Style.SMALL_STEP);
        Explained.warnIfIdle(changes, calculus, this);
        Request<Optional<Diagnostic>> trace = switch (explained) {
            case Explained.Judgment(Goal goal) -> new TraceGoal(goal, changes, maxSteps);
            case Explained.Program(Phrase phrase) ->
                changes.isPresent()
                        ? new TraceGoal(Goal.of(phrase, arguments.start(), calculus, host), changes, maxSteps)
                        : new Trace(phrase, arguments.start(), maxSteps);
        };
        Destination out = presentation.open(source, this);
        TraceWriter writer = presentation.traceWriter(language, source, streams, out);
        return print(host.trace(trace, writer.with(exercise.blanks(this))), _ -> out.finish());
    }

    private Status simulate(SourceText source) {
        boolean isJson = presentation.format() == Presentation.Format.JSON;
        if (presentation.standalone || (!isJson && presentation.format() != Presentation.Format.TEXT)) {
            throw Failure.usage("a trace of MiniRISC is text or json");
        }
        warnIdle(rules.file != null, "--rules", "on MiniRISC");
        warnIdle(!exercise.parts.isEmpty(), "--blank", "on MiniRISC");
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
