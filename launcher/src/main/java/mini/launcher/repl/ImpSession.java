package mini.launcher.repl;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import mini.launcher.command.Setting;
import mini.launcher.io.Failure;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.value.State;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import org.graalvm.polyglot.Value;

/** The state persists. A command shows the variables that it changed, and an expression its value. */
final class ImpSession implements Session {
    /** Holds an expression's value. No program can spell it. */
    private static final String RESULT = "-";

    private final Language language;
    private final Workbench bench;
    private SequencedMap<String, Term> state = new LinkedHashMap<>();

    ImpSession(Language language, Workbench bench) {
        this.language = language;
        this.bench = bench;
    }

    private Parsed<Program> parseProgram(SourceText text) {
        boolean isCommand = language == Language.MINIIMP && Parser.detect(text) != Language.MINIIMP;
        return Parser.parse(text, isCommand ? Language.SIMP : language);
    }

    private Parsed<Expr> parseExpression(SourceText text) {
        return Parser.parseExpression(text, language);
    }

    /** Curly's last semicolon may be left out. */
    private String completed(SourceText entry) {
        String longer = entry.text() + "\n;";
        boolean helps = parseProgram(entry).tree().isEmpty()
                && parseProgram(new SourceText("", longer)).tree().isPresent();
        return helps ? longer : entry.text();
    }

    private boolean isExpression(SourceText entry) {
        return parseExpression(entry).tree().isPresent();
    }

    private Expr expression(SourceText entry) {
        return bench.parse(entry, entry.text(), this::parseExpression);
    }

    private Program.Imperative program(SourceText entry) {
        return (Program.Imperative) bench.parse(entry, completed(entry), this::parseProgram);
    }

    @Override
    public boolean needsMore(String text) {
        SourceText entry = new SourceText("", text);
        Parsed<Program> program = parseProgram(new SourceText("", completed(entry)));
        return program.tree().isEmpty()
                && !isExpression(entry)
                && (program.needsMore() || parseExpression(entry).needsMore());
    }

    @Override
    public void enter(SourceText entry) {
        if (isExpression(entry)) {
            show(RESULT, valueOf(expression(entry)));
        } else {
            load(entry, Optional.empty());
        }
    }

    @Override
    public void load(SourceText file, Optional<BigInteger> input) {
        Program.Imperative program = program(file);
        SequencedMap<String, Term> start = new LinkedHashMap<>(state);
        program.header().map(header -> header.input().text()).ifPresent(name -> {
            input.ifPresent(number -> start.put(name, new Term.Num(number, Span.NONE)));
            if (!start.containsKey(name)) {
                throw Failure.usage("this program needs an input: set `" + name + "` first, or write :load FILE INPUT");
            }
        });
        SequencedMap<String, Term> end = run(program.body(), start);
        end.forEach((name, value) -> {
            if (!value.equals(state.get(name))) {
                show(name, value);
            }
        });
        state = end;
    }

    private SequencedMap<String, Term> run(Command command, Map<String, Term> start) {
        List<Setting> settings = start.entrySet().stream()
                .map(it -> new Setting(it.getKey(), it.getValue()))
                .toList();
        Program tree = new Program.Imperative(Optional.empty(), Optional.empty(), command, Optional.empty());
        return bench.run(tree, language, settings, program -> {
            Value result = program.execute();
            SequencedMap<String, Term> end = new LinkedHashMap<>();
            for (String name : result.getMemberKeys()) {
                Value value = result.getMember(name);
                end.put(
                        name,
                        value.isNumber()
                                ? new Term.Num(value.asBigInteger(), Span.NONE)
                                : new Term.Bool(value.asBoolean()));
            }
            return end;
        });
    }

    private Term valueOf(Expr expr) {
        return requireNonNull(run(new Command.Assign(RESULT, expr), state).get(RESULT));
    }

    private static String typeOf(Term value) {
        return value instanceof Term.Num ? "int" : "bool";
    }

    private void show(String name, Term value) {
        bench.streams.println(name + " : " + typeOf(value) + " = " + OneLine.of(value, Style.of(Language.MINIFUN)));
    }

    @Override
    public void type(SourceText entry) {
        bench.streams.println(typeOf(valueOf(expression(entry))));
    }

    private State memory() {
        if (language == Language.CURLY) {
            throw Failure.usage("Curly's course has no rules to show");
        }
        State memory = State.EMPTY;
        for (Map.Entry<String, Term> variable : state.entrySet()) {
            memory = memory.with(variable.getKey(), ((Term.Num) variable.getValue()).value());
        }
        return memory;
    }

    @Override
    public void derive(SourceText entry) {
        State memory = memory();
        if (isExpression(entry)) {
            Expr expr = expression(entry);
            bench.derive(language, proof -> new ImpRules(language, proof).evaluate(expr, memory));
        } else {
            Command command = program(entry).body();
            bench.derive(language, proof -> new ImpRules(language, proof).execute(command, memory));
        }
    }

    @Override
    public void trace(SourceText entry) {
        State memory = memory();
        bench.tracer(language).trace(new ImpSteps(program(entry).body(), memory));
    }

    @Override
    public void showAll() {
        state.forEach(this::show);
    }

    @Override
    public Collection<String> names() {
        return state.keySet();
    }
}
