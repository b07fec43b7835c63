package mini.launcher.engine;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import mini.core.Evaluator;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.language.runtime.EngineError;
import mini.language.runtime.Sources;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.explore.CurlyMode;
import mini.semantics.value.Stuck;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Faults;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Runs programs on Truffle, through the polyglot API. All share one context, which has the first run's seed and depth. */
public final class TruffleEvaluator implements Evaluator {
    /** No program can spell this name. */
    private static final String RESULT = "(result)";

    private final Streams streams;
    private final List<Observer> observers = new ArrayList<>();

    /** It is left open: closing it would wait for compilations that nothing needs any more. */
    private volatile @Nullable Context context;

    public TruffleEvaluator(Streams streams) {
        this.streams = streams;
    }

    public void observe(Observer tool) {
        observers.add(tool);
    }

    /** Stops what is running, and says whether that took no longer than it may. Called from another thread. */
    public boolean interrupt(Duration patience) {
        Context running = context;
        try {
            if (running != null) {
                running.interrupt(patience);
            }
            return true;
        } catch (TimeoutException _) {
            return false;
        }
    }

    @Override
    public BigInteger output(ParsedProgram program, Start start, BigInteger input, RunOptions options) {
        return guarded(
                program,
                () -> load(program, program.tree(), start, options)
                        .execute(input)
                        .asBigInteger());
    }

    @Override
    public SequencedMap<String, RuntimeValue> execute(ParsedProgram program, Start start, RunOptions options) {
        return finalState(program, program.tree(), start, options);
    }

    @Override
    public RuntimeValue evaluate(ParsedProgram program, Start start, RunOptions options) {
        return guarded(program, () -> valueOf(load(program, program.tree(), start, options), program));
    }

    @Override
    public RuntimeValue evaluate(ParsedExpression expression, Start start, RunOptions options) {
        Program tree = new Program.Imperative(
                Optional.empty(), Optional.empty(), new Command.Assign(RESULT, expression.tree()), Optional.empty());
        return Optional.ofNullable(finalState(expression, tree, start, options).get(RESULT))
                .orElseThrow(
                        () -> new Stuck(Faults.uninitialized(expression.tree().span())));
    }

    private SequencedMap<String, RuntimeValue> finalState(
            Phrase phrase, Program tree, Start start, RunOptions options) {
        return guarded(phrase, () -> {
            Value state = load(phrase, tree, start, options).execute();
            SequencedMap<String, RuntimeValue> variables = new LinkedHashMap<>();
            for (String name : state.getMemberKeys()) {
                Value value = state.getMember(name);
                if (value.isNumber() || value.isBoolean()) {
                    variables.put(name, valueOf(value, phrase));
                }
            }
            return variables;
        });
    }

    /** The engine takes the tree as it is, and the text for the places in it. */
    private Value load(Phrase phrase, Program tree, Start start, RunOptions options) {
        Context engine = context;
        if (engine == null) {
            engine = Contexts.create(options, streams);
            context = engine;
        }
        Source source = source(phrase, start, options.mode());
        for (Observer observer : observers) {
            observer.attach(engine, source, phrase, options);
        }
        Cancellation.poll();
        Context chosen = engine;
        return ScopedValue.where(Sources.TREE, tree).call(() -> chosen.eval(source));
    }

    private static Source source(Phrase phrase, Start start, CurlyMode mode) {
        String id = phrase.language().isImperative() ? "miniimp" : "minifun";
        String variables = start.variables().entrySet().stream()
                .map(it -> it.getKey() + "="
                        + RuntimeValue.ofLiteral(it.getValue()).orElseThrow().show())
                .collect(joining(","));
        Source.Builder source = Source.newBuilder(
                        id, phrase.source().text(), phrase.source().name())
                .mimeType(Sources.MIME_PREFIX + phrase.language().id())
                .cached(false)
                .option(id + ".Set", variables);
        if (phrase.language() == Language.CURLY) {
            source.option("miniimp.Int", mode.integers().name())
                    .option("miniimp.PropagateUninitialized", String.valueOf(mode.propagatesUninitialized()));
        }
        return source.buildLiteral();
    }

    private static RuntimeValue valueOf(Value value, Phrase phrase) {
        if (value.isNumber()) {
            return new RuntimeValue.Int(value.asBigInteger());
        }
        return value.isBoolean() ? new RuntimeValue.Bool(value.asBoolean()) : new Closure(value, phrase);
    }

    private record Closure(Value function, Phrase phrase) implements RuntimeValue.Function {
        @Override
        public RuntimeValue apply(RuntimeValue argument) {
            return guarded(
                    phrase,
                    () -> valueOf(
                            switch (argument) {
                                case RuntimeValue.Int(BigInteger number) -> function.execute(number);
                                case RuntimeValue.Bool(boolean truth) -> function.execute(truth);
                                case RuntimeValue.Function other -> function.execute(((Closure) other).function);
                            },
                            phrase));
        }

        @Override
        public Span span() {
            SourceSection place = function.getSourceLocation();
            return new Span(place.getCharIndex(), place.getCharEndIndex());
        }
    }

    private static <T> T guarded(Phrase phrase, Supplier<T> work) {
        try {
            return work.get();
        } catch (PolyglotException e) {
            if (e.isHostException() && e.asHostException() instanceof Failure failure) {
                throw failure;
            } else if (e.isInterrupted() || e.isCancelled()) {
                throw new Refusal(Problem.INTERRUPTED);
            } else if (e.isResourceExhausted()) {
                throw new Refusal(
                        String.valueOf(e.getMessage()).contains("Stack") ? Problem.TOO_DEEP : Failure.OUT_OF_MEMORY);
            }
            EngineError error = EngineError.of(e);
            throw new Refusal(Problem.at(phrase.source(), error.diagnostic(), error.calls()));
        }
    }
}
