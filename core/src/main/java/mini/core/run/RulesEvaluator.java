package mini.core.run;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.core.Evaluator;
import mini.core.Event;
import mini.core.Host;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.explore.RandOutcomes;
import mini.semantics.explore.SingleRun;
import mini.semantics.value.Environment;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Runs programs by the rules, where there is no engine or the engine has other semantics. */
record RulesEvaluator(Host host) implements Evaluator {
    /** No program can spell these names. */
    private static final String FUNCTION = "(function)";

    private static final String ARGUMENT = "(argument)";

    private DerivationSearch search(RunOptions options) {
        return DerivationSearch.resultOnly(host.limits().runSteps())
                .nestingAtMost(host.limits().nestedPremises())
                .callsAtMost(options.maxDepth());
    }

    @Override
    public BigInteger output(ParsedProgram program, Start start, BigInteger input, RunOptions options) {
        Program.Imperative tree = (Program.Imperative) program.tree();
        return program.unlessStuck(() -> new ImpRules(program.language(), search(options))
                .run(tree.header().orElseThrow(), tree.body(), start.state(), input));
    }

    @Override
    public SequencedMap<String, RuntimeValue> execute(ParsedProgram program, Start start, RunOptions options) {
        Command body = ((Program.Imperative) program.tree()).body();
        SequencedMap<String, RuntimeValue> end = new LinkedHashMap<>();
        if (program.language() == Language.CURLY) {
            program.unlessStuck(() -> curly(start, options).execute(body))
                    .forEach((name, value) ->
                            end.put(name, RuntimeValue.ofLiteral(value).orElseThrow()));
        } else {
            program.unlessStuck(() -> new ImpRules(program.language(), search(options)).execute(body, start.state()))
                    .toMap()
                    .forEach((name, number) -> end.put(name, new RuntimeValue.Int(number)));
        }
        return end;
    }

    @Override
    public RuntimeValue evaluate(ParsedExpression expression, Start start, RunOptions options) {
        Value value = expression.unlessStuck(() -> expression.language() == Language.CURLY
                ? curly(start, options).evaluate(expression.tree())
                : new ImpRules(expression.language(), search(options)).evaluate(expression.tree(), start.state()));
        return RuntimeValue.ofLiteral(value).orElseThrow();
    }

    private SingleRun curly(Start start, RunOptions options) {
        return new SingleRun(
                start.variables(),
                options.mode(),
                new RandOutcomes(options.seed(), options.choices()),
                host.limits().runSteps(),
                line -> host.emit(new Event.Output(line)));
    }

    @Override
    public RuntimeValue evaluate(ParsedProgram program, Start start, RunOptions options) {
        return new Evaluation(this, program, start.environment(), options)
                .run(((Program.Functional) program.tree()).body(), start.environment());
    }

    private record Evaluation(
            RulesEvaluator evaluator, ParsedProgram program, Environment initial, RunOptions options) {
        RuntimeValue run(Term term, Environment environment) {
            Language language = program.language();
            FunRules rules = FunRules.of(
                    language, options.binding().orElse(FunRules.Binding.usualFor(language)), evaluator.search(options));
            Value value = program.unlessStuck(() -> rules.run(term, environment));
            return RuntimeValue.ofLiteral(value).orElseGet(() -> new Closure(this, value, term.span()));
        }
    }

    private record Closure(Evaluation evaluation, Value value, Span span) implements RuntimeValue.Function {
        @Override
        public RuntimeValue apply(RuntimeValue argument) {
            Value given = argument.literal().orElseGet(() -> ((Closure) argument).value);
            return evaluation.run(
                    new Term.Apply(new Term.Var(FUNCTION, span), new Term.Var(ARGUMENT, span), span),
                    evaluation.initial().with(FUNCTION, value).with(ARGUMENT, given));
        }

        @Override
        public String show() {
            Language language = evaluation.program().language();
            return language == Language.LAMBDA
                    ? OneLine.of(new Substitution().term(value, Span.NONE), Style.of(language))
                    : RuntimeValue.Function.super.show();
        }
    }
}
