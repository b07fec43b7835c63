package mini.core.explain;

import java.util.Optional;
import mini.core.Event;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.PhraseRequest;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Result;
import mini.core.Start;
import mini.core.run.Invocation;
import mini.semantics.bigstep.FunRules;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.tree.Program;

/** The small steps of a program, each sent to the host as an {@link Event.Step}. The value says why they stop early. */
public record Trace(Phrase phrase, Start start, long maxSteps) implements PhraseRequest<Optional<Diagnostic>> {
    public static final long DEFAULT_STEPS = 10_000;

    @Override
    public Result<Optional<Diagnostic>> attempt(Host host) {
        Explanations.check("trace", phrase, start, host);
        if (!(phrase instanceof ParsedProgram program)) {
            throw Refusal.usage(
                    "a trace shows the steps of a command, and an expression takes none: its derivation shows how it is evaluated");
        }
        Tracer tracer = new Tracer(configuration -> host.emit(new Event.Step(configuration)), maxSteps);
        Optional<Diagnostic> stop =
                Explanations.stopOf(() -> trace(new Invocation(program, start, host), tracer), host);
        return Result.of(stop, Problem.all(phrase.source(), stop.stream().toList()));
    }

    private void trace(Invocation call, Tracer tracer) {
        if (call.program().tree() instanceof Program.Imperative program) {
            State end = tracer.trace(new ImpSteps(program.body(), call.initialState()));
            program.header()
                    .map(Program.Header::output)
                    .filter(output -> end.get(output.text()).isEmpty())
                    .ifPresent(output -> {
                        throw new Stuck(Faults.unsetOutput(output));
                    });
        } else {
            call.show(
                    FunRules.Binding.STATIC_SCOPE,
                    term -> Value.of(tracer.trace(new TermSteps(phrase.language(), term, start.environment()))));
        }
    }
}
