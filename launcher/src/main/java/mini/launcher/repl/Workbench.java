package mini.launcher.repl;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import mini.core.render.DerivationView;
import mini.core.render.TraceWriter;
import mini.core.render.Tracer;
import mini.core.render.TreeText;
import mini.launcher.command.Loaded;
import mini.launcher.command.Setting;
import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parsed;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the sessions share: the engine, the views, and the texts entered so far. Those lie end to end in one range of
 * offsets, so an error inside an earlier definition is shown in the entry that made it.
 */
final class Workbench {
    private static final long MAX_RULES = 10_000;
    private static final long MAX_STEPS = 1_000;
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(30);

    final Streams streams;
    private final NavigableMap<Integer, SourceText> texts = new TreeMap<>();
    private volatile @Nullable Context context;
    private int length;

    Workbench(Streams streams) {
        this.streams = streams;
    }

    /** Parses {@code text}, which is the entry or the entry completed, at the next free offsets. */
    <T> T parse(SourceText entry, String text, Function<SourceText, Parsed<T>> parser) {
        Loaded.treeOf(parser.apply(new SourceText(entry.name(), text)), new SourceText(entry.name(), text), streams);
        T tree = parser.apply(new SourceText(entry.name(), " ".repeat(length) + text))
                .tree()
                .orElseThrow();
        texts.put(length, entry);
        length += text.length() + 1;
        return tree;
    }

    /** Whether the span lies in what {@link #parse} added to complete the last entry. */
    boolean wasAdded(Span span) {
        return span.start()
                >= texts.lastKey() + texts.lastEntry().getValue().text().length();
    }

    Failure failure(List<Diagnostic> errors) {
        StringBuilder text = new StringBuilder();
        for (Diagnostic error : errors) {
            Map.Entry<Integer, SourceText> entry =
                    requireNonNull(texts.floorEntry(error.span().start()));
            text.append(streams.renderer(entry.getValue())
                    .render(error.within(entry.getKey(), entry.getValue().text().length())));
        }
        return new Failure(Exit.PROGRAM_AT_FAULT, text.toString());
    }

    /** Evaluates the tree on the engine, and hands the result to {@code use}, which may call it. */
    <T> T run(Program tree, Language language, List<Setting> settings, Function<Value, T> use) {
        TruffleEvaluator runner = new TruffleEvaluator(streams)
                .sourceOption(TruffleEvaluator.languageId(language) + ".Set", Setting.join(settings));
        Context engine = context;
        if (engine == null) {
            engine = runner.newContext();
            context = engine;
        }
        try {
            return use.apply(runner.evaluate(engine, tree, language, length));
        } catch (PolyglotException e) {
            throw failure(List.of(TruffleEvaluator.diagnostic(e)));
        }
    }

    /** Called from another thread. */
    void interruptEngine() {
        Context engine = context;
        try {
            if (engine != null) {
                engine.interrupt(TIME_TO_STOP);
            }
        } catch (TimeoutException _) {
            throw Failure.limit("the program does not stop");
        }
    }

    void derive(Language language, Consumer<DerivationSearch> search) {
        DerivationView tree = DerivationView.derive(language, MAX_RULES, Long.MAX_VALUE, search);
        TreeText.print(tree, streams.columns(), false, streams::println);
        if (tree.stop().isPresent()) {
            throw new Stuck(tree.stop().get());
        }
    }

    Tracer tracer(Language language) {
        return new Tracer(TraceWriter.text(language, false, streams::print), MAX_STEPS);
    }
}
