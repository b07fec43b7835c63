package mini.core.run;

import java.util.SequencedMap;
import mini.core.Evaluator;
import mini.core.Host;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.PhraseRequest;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** One run, on the host's engine if it has one that suits, or else by the rules. */
public record Run(Phrase phrase, Start start, RunOptions options) implements PhraseRequest<Run.Answer> {
    public sealed interface Answer {}

    /** The value of a term or an expression, or the output of a MiniImp program. */
    public record Returned(RuntimeValue value) implements Answer {}

    /** In order of first assignment. Curly shows only what it prints, but has one too. */
    public record FinalState(SequencedMap<String, RuntimeValue> variables) implements Answer {}

    public static Evaluator evaluator(Language language, RunOptions options, Host host) {
        return host.engine().filter(_ -> options.suitsEngine(language)).orElseGet(() -> new RulesEvaluator(host));
    }

    @Override
    public Result<Answer> attempt(Host host) {
        start.check(phrase.language(), options.mode(), host);
        Evaluator evaluator = evaluator(phrase.language(), options, host);
        return Result.of(phrase.unlessStuck(() -> switch (phrase) {
            case ParsedExpression expression -> new Returned(evaluator.evaluate(expression, start, options));
            case ParsedProgram program -> run(new Invocation(program, start, host), evaluator);
        }));
    }

    private Answer run(Invocation call, Evaluator evaluator) {
        ParsedProgram program = call.program();
        return switch (program.tree()) {
            case Program.Imperative it
            when it.header().isPresent() ->
                new Returned(new RuntimeValue.Int(evaluator.output(program, start, call.requiredInput(), options)));
            case Program.Imperative _ -> new FinalState(evaluator.execute(program, start, options));
            case Program.Functional _ -> new Returned(call.answer(evaluator.evaluate(program, start, options)));
        };
    }
}
