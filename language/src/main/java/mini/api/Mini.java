package mini.api;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import mini.language.runtime.EngineError;
import mini.language.runtime.Sources;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/**
 * Parses programs and evaluates syntax trees on the Truffle engine. One instance may be used by several threads.
 *
 * {@snippet :
 * try (Mini mini = new Mini()) {
 *     Program program = Mini.parse(Language.MINIFUN, "fun x => x * x");
 *     mini.run(program, BigInteger.valueOf(12)); // 144
 * }
 * }
 *
 * <p>Every method throws {@link MiniException} if the program is at fault, and runs forever if the program does.
 */
public final class Mini implements AutoCloseable {
    private final Context context;

    public Mini() {
        context = Context.newBuilder("miniimp", "minifun")
                .option("engine.WarnInterpreterOnly", "false")
                .build();
    }

    /** The tree of a program. The spans of its nodes are offsets into {@code text}. */
    public static Program parse(Language language, String text) {
        Parsed<Program> parsed = Parser.parse(new SourceText("<text>", text), language);
        return parsed.tree()
                .orElseThrow(() -> MiniException.of(parsed.diagnostics().getFirst()));
    }

    /**
     * The output of a MiniImp program, or the result of applying a functional program to the input. A functional
     * program whose value is an integer gives that integer.
     *
     * @throws IllegalArgumentException if the program is a command without a header: see {@link #execute}
     */
    public BigInteger run(Program program, BigInteger input) {
        return switch (program) {
            case Program.Imperative imperative
            when imperative.header().isEmpty() ->
                throw new IllegalArgumentException("a program without a header has no input or output");
            case Program.Imperative _ ->
                guarded(() -> load("miniimp", program).execute(input).asBigInteger());
            case Program.Functional(Term term) -> {
                MiniValue value = evaluate(term);
                MiniValue result =
                        value instanceof MiniValue.Function function ? function.apply(new MiniValue.Int(input)) : value;
                if (result instanceof MiniValue.Int(BigInteger output)) {
                    yield output;
                }
                throw MiniException.of(Faults.wrongResult(Wording.integer(input), result.toString(), term.span()));
            }
        };
    }

    /** The value of a term, in the empty environment and with static scope. */
    public MiniValue evaluate(Term term) {
        return guarded(() -> value(load("minifun", new Program.Functional(term))));
    }

    /** The state that a command reaches from the empty one, in order of first assignment. */
    public SequencedMap<String, MiniValue> execute(Command command) {
        Program program = new Program.Imperative(Optional.empty(), Optional.empty(), command, Optional.empty());
        return guarded(() -> {
            Value state = load("miniimp", program).execute();
            SequencedMap<String, MiniValue> values = new LinkedHashMap<>();
            state.getMemberKeys().forEach(name -> values.put(name, value(state.getMember(name))));
            return values;
        });
    }

    /** Stops what is running, with a {@link MiniException} of the kind {@code limit}, and frees the engine. */
    @Override
    public void close() {
        context.close(true);
    }

    private Value load(String engine, Program program) {
        Source empty = Source.newBuilder(engine, "", "<tree>").cached(false).buildLiteral();
        return ScopedValue.where(Sources.TREE, program).call(() -> context.eval(empty));
    }

    static MiniValue value(Value value) {
        if (value.isNumber()) {
            return new MiniValue.Int(value.asBigInteger());
        }
        return value.isBoolean() ? new MiniValue.Bool(value.asBoolean()) : new MiniValue.Function(value);
    }

    static <T> T guarded(Supplier<T> evaluation) {
        try {
            return evaluation.get();
        } catch (PolyglotException e) {
            if (e.isCancelled() || e.isResourceExhausted()) {
                throw MiniException.of(
                        new Diagnostic(Diagnostic.Kind.LIMIT, Span.NONE, String.valueOf(e.getMessage())));
            }
            throw MiniException.of(EngineError.of(e).diagnostic());
        }
    }
}
