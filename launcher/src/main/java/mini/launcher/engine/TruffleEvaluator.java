package mini.launcher.engine;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mini.language.runtime.Sources;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** Runs programs on Truffle, through the polyglot API. Only this package loads Truffle. */
public final class TruffleEvaluator {
    /** The command's thread has a large stack. More calls on it would make each deoptimisation dearer. */
    private static final String STACK_CALLS = "1024";

    /** With Truffle's defaults, mutual recursion inlines into graphs that take longer to compile than to run. */
    private static final Map<String, String> JIT_OPTIONS = Map.of(
            "compiler.InliningRecursionDepth", "1",
            "compiler.InliningInliningBudget", "3000",
            "compiler.InliningExpansionBudget", "3000");

    private final Streams streams;
    private final Map<String, String> contextOptions = new LinkedHashMap<>();
    private final Map<String, String> sourceOptions = new LinkedHashMap<>();

    public TruffleEvaluator(Streams streams) {
        this.streams = streams;
        contextOptions.put("engine.WarnInterpreterOnly", "false");
        contextOptions.put("minifun.StackCalls", STACK_CALLS);
    }

    /** Starts loading Truffle's classes on another core, while this one reads the command line and the program. */
    public static void preload() {
        if (!ImageInfo.inImageCode()) {
            Thread.ofPlatform().name("preload").daemon().start(TruffleEvaluator::hasJit);
        }
    }

    public static boolean hasJit() {
        try (var engine = Engine.newBuilder()
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            return engine.getOptions().get("engine.Compilation") != null;
        }
    }

    public static String languageId(Language language) {
        return language.isImperative() ? "miniimp" : "minifun";
    }

    public TruffleEvaluator contextOption(String name, String value) {
        contextOptions.put(name, value);
        return this;
    }

    public TruffleEvaluator sourceOption(String name, String value) {
        sourceOptions.put(name, value);
        return this;
    }

    public Context newContext() {
        try {
            return builder(JIT_OPTIONS).build();
        } catch (IllegalArgumentException _) {
            // Without the JIT its options do not exist. Any other fault shows again below.
        }
        try {
            return builder(Map.of()).build();
        } catch (IllegalArgumentException e) {
            throw Failure.usage("MINI_ENGINE_OPTIONS: " + e.getMessage());
        }
    }

    private Context.Builder builder(Map<String, String> jitOptions) {
        Context.Builder builder = Context.newBuilder("miniimp", "minifun")
                .allowExperimentalOptions(true)
                .in(InputStream.nullInputStream())
                .out(streams.out())
                .err(streams.err())
                .logHandler(streams.err())
                .options(jitOptions)
                .options(contextOptions);
        for (String option : streams.variable("MINI_ENGINE_OPTIONS").stream()
                .flatMap(all -> Stream.of(all.strip().split("\\s+")))
                .toList()) {
            int equals = option.indexOf('=');
            builder.option(
                    equals < 0 ? option : option.substring(0, equals),
                    equals < 0 ? "true" : option.substring(equals + 1));
        }
        return builder;
    }

    public Source source(SourceText text, Language language) {
        return sourceBuilder(language, text.text(), text.name()).buildLiteral();
    }

    private Source.Builder sourceBuilder(Language language, String text, String name) {
        return Source.newBuilder(languageId(language), text, name)
                .mimeType("application/x-" + language.id())
                .options(sourceOptions);
    }

    /** Evaluates a tree that has no text of its own. Its spans lie below {@code length}. */
    public Value evaluate(Context context, Program tree, Language language, int length) {
        Source blank = sourceBuilder(language, " ".repeat(length), "tree")
                .cached(false)
                .buildLiteral();
        return ScopedValue.where(Sources.TREE, tree).call(() -> context.eval(blank));
    }

    /** The failure to show for an exception from the engine. */
    public Failure failure(PolyglotException exception, SourceText source) {
        Diagnostic error = diagnostic(exception);
        String trace = exception.getGuestObject().getMember("trace").asString().indent(2);
        return new Failure(Exit.of(error), streams.renderer(source).render(error) + trace);
    }

    /** Throws {@link Failure} if the exception has no place in the program. */
    public static Diagnostic diagnostic(PolyglotException exception) {
        if (exception.isHostException() && exception.asHostException() instanceof Failure failure) {
            throw failure;
        } else if (exception.isInterrupted() || exception.isCancelled()) {
            throw Failure.limit("interrupted");
        } else if (exception.isResourceExhausted()) {
            throw String.valueOf(exception.getMessage()).contains("Stack") ? Failure.tooDeep() : Failure.outOfMemory();
        }
        Value details = exception.getGuestObject();
        SourceSection place = exception.getSourceLocation();
        if (details == null || place == null || !details.hasMember("kind")) {
            throw exception;
        }
        return new Diagnostic(
                        Diagnostic.Kind.withId(details.getMember("kind").asString()),
                        new Span(place.getCharIndex(), place.getCharEndIndex()),
                        String.valueOf(exception.getMessage()))
                .withHint(Optional.of(details.getMember("hint").asString()).filter(hint -> !hint.isEmpty()));
    }

    /** An integer or a boolean as its literal, and a function as {@code <fun>}. */
    public static String show(Value value) {
        if (value.isNumber()) {
            return value.asBigInteger().toString();
        }
        return value.isBoolean() ? String.valueOf(value.asBoolean()) : "<fun>";
    }
}
