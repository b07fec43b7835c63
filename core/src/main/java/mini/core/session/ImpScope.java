package mini.core.session;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.run.Run;
import mini.semantics.check.FlowCheck;
import mini.semantics.value.Value;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;

/** The state persists. A command shows the variables that it changed, and an expression its value. */
record ImpScope(SequencedMap<String, RuntimeValue> state) implements Scope {
    private static Start startFrom(SequencedMap<String, RuntimeValue> state) {
        SequencedMap<String, Value> variables = new LinkedHashMap<>();
        state.forEach((name, value) -> variables.put(name, value.literal().orElseThrow()));
        return Start.with(variables);
    }

    private static Shown shown(String name, RuntimeValue value) {
        return new Shown(name, Optional.of(value instanceof RuntimeValue.Bool ? "bool" : "int"), value);
    }

    /** A session has no input and output: it keeps the whole state. */
    private static Phrase withoutHeader(Phrase phrase) {
        return phrase instanceof ParsedProgram it && it.tree() instanceof Program.Imperative program
                ? it.withTree(bare(program.body()))
                : phrase;
    }

    private static Program.Imperative bare(Command body) {
        return new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty());
    }

    @Override
    public Change enter(Entry entry, Host host) {
        return load(entry, Optional.empty(), host);
    }

    @Override
    public Change load(Entry file, Optional<BigInteger> input, Host host) {
        SequencedMap<String, RuntimeValue> start = new LinkedHashMap<>(state);
        if (file.phrase() instanceof ParsedProgram it && it.tree() instanceof Program.Imperative program) {
            program.header().map(header -> header.input().text()).ifPresent(name -> {
                input.ifPresent(number -> start.put(name, new RuntimeValue.Int(number)));
                if (!start.containsKey(name)) {
                    throw Refusal.usage("this program needs an input: set `" + name + "` first"
                            + Parameter.INPUT.advice(host, ", or write %s"));
                }
            });
        }
        return switch (new Run(withoutHeader(file.phrase()), startFrom(start), RunOptions.DEFAULT)
                .attempt(host)
                .orRefuse()) {
            case Run.Returned(RuntimeValue value) -> new Change(this, List.of(shown(Shown.NO_NAME, value)));
            case Run.FinalState(var end) -> {
                ImpScope next = new ImpScope(end);
                yield new Change(
                        next,
                        next.all().stream()
                                .filter(line -> !line.value().equals(state.get(line.name())))
                                .toList());
            }
        };
    }

    @Override
    public Result<String> typeOf(Entry entry, Host host) {
        if (!(entry.phrase() instanceof ParsedExpression(SourceText source, var _, Expr expr))) {
            throw Refusal.usage("a command has no type: give an expression");
        }
        List<Diagnostic> errors = FlowCheck.check(
                bare(new Command.Assign(Shown.NO_NAME, expr)), startFrom(state).types(), source);
        boolean isBoolean = expr instanceof Expr.Var variable
                ? state.get(variable.name()) instanceof RuntimeValue.Bool
                : Trees.isCondition(expr);
        return errors.isEmpty() ? Result.of(isBoolean ? "bool" : "int") : Result.failed(Problem.all(source, errors));
    }

    @Override
    public ClosedPhrase close(Entry entry, Host host) {
        return new ClosedPhrase(withoutHeader(entry.phrase()), startFrom(state));
    }

    @Override
    public List<Shown> all() {
        return state.entrySet().stream()
                .map(it -> shown(it.getKey(), it.getValue()))
                .toList();
    }
}
