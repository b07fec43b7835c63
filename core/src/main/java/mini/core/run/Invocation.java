package mini.core.run;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.ParsedProgram;
import mini.core.Refusal;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** A program and its input. This alone decides whether the one is applied to the other, and what must come of it. */
public record Invocation(ParsedProgram program, Start start, Host host) {
    /** How long a program may take to show that it is a function. Past that, a given input is taken to mean so. */
    private static final long PROBE_STEPS = 200_000;

    public BigInteger requiredInput() {
        return start.input()
                .or(() -> host.input(true))
                .orElseThrow(() -> Refusal.usage(
                        "this program needs an input" + Parameter.INPUT.advice(host, ": give an integer %s")));
    }

    /** σ₀ of an imperative program, with the input in it if the program has a header. */
    public State initialState() {
        return ((Program.Imperative) program.tree())
                .header()
                .map(header -> start.state().with(header.input().text(), requiredInput()))
                .orElseGet(start::state);
    }

    /** A MiniFun function is a program that takes an input. In the other languages a function may be the answer. */
    private boolean appliesFunctions() {
        return program.language() == Language.MINIFUN || start.input().isPresent();
    }

    /** The answer of a functional program that has this value. */
    RuntimeValue answer(RuntimeValue value) {
        if (!(value instanceof RuntimeValue.Function function) || !appliesFunctions()) {
            return value;
        }
        BigInteger input = requiredInput();
        RuntimeValue result = function.apply(new RuntimeValue.Int(input));
        if (!(result instanceof RuntimeValue.Int)) {
            refuseResult(input, result.show(), function.span());
        }
        return result;
    }

    private void refuseResult(BigInteger input, String result, Span span) {
        if (program.language() == Language.MINIFUN) {
            throw new Stuck(Faults.wrongResult(Wording.integer(input), result, span));
        }
    }

    /**
     * Hands the rules the term to show: a functional program, applied to the input if it is a function and there is one.
     * Throws {@link Stuck} if what they make of it is no answer.
     */
    public void show(FunRules.Binding binding, Function<Term, Value> rules) {
        Term body = ((Program.Functional) program.tree()).body();
        Optional<BigInteger> input = appliesFunctions() ? inputIfFunction(body, binding) : Optional.empty();
        Value result = rules.apply(input.map(number -> applied(body, number)).orElse(body));
        if (input.isPresent() && !(result instanceof Value.Int)) {
            refuseResult(input.get(), result.show(), body.span());
        }
    }

    /** The term that {@link #show} would hand to the rules. */
    public Term shown(FunRules.Binding binding) {
        Term body = ((Program.Functional) program.tree()).body();
        Optional<BigInteger> input = appliesFunctions() ? inputIfFunction(body, binding) : Optional.empty();
        return input.map(number -> applied(body, number)).orElse(body);
    }

    private Optional<BigInteger> inputIfFunction(Term body, FunRules.Binding binding) {
        DerivationSearch probe = DerivationSearch.resultOnly(PROBE_STEPS)
                .nestingAtMost(host.limits().nestedPremises());
        try {
            Value value = FunRules.of(program.language(), binding, probe).run(body, start.environment());
            return RuntimeValue.ofLiteral(value).isPresent()
                    ? Optional.empty()
                    : start.input().or(() -> host.input(false));
        } catch (Stuck stuck) {
            return start.input().filter(_ -> stuck.reason().kind() == Diagnostic.Kind.LIMIT);
        }
    }

    public static Term applied(Term function, BigInteger input) {
        return new Term.Apply(function, new Term.Num(input, function.span()), function.span());
    }
}
