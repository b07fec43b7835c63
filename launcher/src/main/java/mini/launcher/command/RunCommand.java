package mini.launcher.command;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import mini.core.render.Json;
import mini.launcher.engine.Observer;
import mini.launcher.engine.ProfileReport;
import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.semantics.value.Stuck;
import mini.semantics.value.Substitution;
import mini.syntax.parse.Trees;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "run", description = "Run a program.")
public final class RunCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Option(
            names = "--max-depth",
            paramLabel = "CALLS",
            description = "Stop a recursion this deep, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxDepth = 20_000_000;

    @Mixin
    CurlyOptions curly = new CurlyOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Make the outcomes of `rand` repeatable.")
    @Nullable
    BigInteger seed;

    @Option(
            names = "--choices",
            paramLabel = "N",
            split = ",",
            description = "The first outcomes of `rand`, as `explore` reports them.")
    List<BigInteger> choices = new ArrayList<>();

    @Option(names = "--profile", description = "Show where the time goes, by line and by function, on standard error.")
    boolean profiles;

    private Optional<Observer> observer = Optional.empty();
    private volatile Optional<ProfileReport> profile = Optional.empty();
    private boolean exploresRand;
    private volatile String replay = "";

    public RunCommand(Streams streams) {
        super(streams);
    }

    /** For {@code mini FILE}, which explores a program that has {@code rand}. */
    public void exploreIfRandom() {
        exploresRand = true;
    }

    /** For the debugger. */
    void observe(Observer tool) {
        observer = Optional.of(tool);
    }

    @Override
    public String timeoutDetail() {
        return ("\n" + replay + profileText()).stripTrailing();
    }

    private String profileText() {
        return profile.map(ProfileReport::text).orElse("");
    }

    @Override
    public Exit execute() {
        Loaded loaded = arguments.load(streams);
        CurlyMode mode = curly.mode(loaded.language(), arguments.settings());
        boolean isRandom =
                loaded.language() == Language.CURLY && Trees.usesRand(((Program.Imperative) loaded.program()).body());
        if (isRandom && exploresRand && seed == null && choices.isEmpty() && !profiles) {
            return ExploreCommand.explore(loaded, arguments.settings(), curly, format, streams);
        } else if (binding.suitsEngine(loaded.language())) {
            runOnEngine(loaded, runner(loaded.language(), mode, isRandom));
        } else if (profiles || observer.isPresent()) {
            throw Failure.usage(
                    "only the engine can be profiled or debugged, and it has no substitution or dynamic scope");
        } else {
            runByRules(loaded);
        }
        return Exit.SUCCESS;
    }

    private void runByRules(Loaded loaded) {
        Language language = loaded.language();
        FunctionalCall call = FunctionalCall.of(loaded, arguments, binding.of(language), true, streams);
        try {
            var value = FunRules.of(language, binding.of(language), DerivationSearch.resultOnly(Long.MAX_VALUE))
                    .run(call.term(), arguments.initialEnvironment());
            call.checkResult(value);
            boolean isFunction = value.show().equals("<fun>");
            printValue(
                    isFunction && language != Language.LAMBDA
                            ? value.show()
                            : OneLine.of(new Substitution().term(value, Span.NONE), Style.of(language)));
        } catch (Stuck stuck) {
            throw loaded.failure(stuck.reason(), streams);
        }
    }

    private TruffleEvaluator runner(Language language, CurlyMode mode, boolean isRandom) {
        TruffleEvaluator runner = new TruffleEvaluator(streams)
                .contextOption("minifun.MaxDepth", String.valueOf(maxDepth))
                .sourceOption(TruffleEvaluator.languageId(language) + ".Set", Setting.join(arguments.settings()));
        if (language == Language.CURLY) {
            runner.sourceOption("miniimp.Int", mode.integers().name())
                    .sourceOption("miniimp.PropagateUninitialized", String.valueOf(mode.propagatesUninitialized()));
        }
        if (isRandom) {
            long chosen = seed != null ? seed.longValue() : new Random().nextInt(1_000_000_000);
            String given = choices.stream().map(BigInteger::toString).collect(joining(","));
            runner.contextOption("miniimp.Seed", String.valueOf(chosen)).contextOption("miniimp.Choices", given);
            replay = "  replay with: --seed " + chosen + (given.isEmpty() ? "" : " --choices " + given) + "\n";
        }
        return runner;
    }

    private void runOnEngine(Loaded loaded, TruffleEvaluator runner) {
        try {
            // The context is left open: closing it would wait for compilations that nothing needs any more.
            Context context = runner.newContext();
            Source source = runner.source(loaded.source(), loaded.language());
            observer.ifPresent(tool -> tool.attach(context, source));
            profile = profiles ? Optional.of(new ProfileReport(context, loaded.source())) : Optional.empty();
            Value program = context.eval(source);
            switch (loaded.language()) {
                case MINIIMP -> printValue(TruffleEvaluator.show(program.execute(arguments.input(streams))));
                case SIMP -> printState(program.execute());
                case CURLY -> program.executeVoid();
                case MINIFUN, MICROCAML, EXP, LAMBDA ->
                    printValue(TruffleEvaluator.show(applyToInput(program, loaded)));
            }
            streams.report(profileText());
        } catch (PolyglotException e) {
            Failure failure = runner.failure(e, loaded.source());
            throw failure.exit() == Exit.SUCCESS
                    ? failure
                    : new Failure(failure.exit(), failure.text() + replay + profileText());
        }
    }

    private Value applyToInput(Value value, Loaded loaded) {
        boolean isMiniFun = loaded.language() == Language.MINIFUN;
        if (!value.canExecute() || (!isMiniFun && arguments.givenInput().isEmpty())) {
            return value;
        }
        BigInteger input = arguments.input(streams);
        Value result = value.execute(input);
        if (isMiniFun && !result.isNumber()) {
            SourceSection function = value.getSourceLocation();
            Span span = new Span(function.getCharIndex(), function.getCharEndIndex());
            throw loaded.failure(
                    Faults.wrongResult(Wording.integer(input), TruffleEvaluator.show(result), span), streams);
        }
        return result;
    }

    private void printValue(String shown) {
        if (format == TextOrJson.TEXT) {
            streams.println(shown);
        } else {
            boolean isLiteral = shown.matches("-?[0-9]+|true|false");
            streams.println(Json.of(json -> {
                json.beginObject().name("value");
                (isLiteral ? json.jsonValue(shown) : json.value(shown)).endObject();
            }));
        }
    }

    private void printState(Value state) {
        if (format == TextOrJson.TEXT) {
            streams.println(state.getMemberKeys().stream()
                    .map(name -> name + " ↦ " + TruffleEvaluator.show(state.getMember(name)))
                    .collect(joining(", ", "{", "}")));
        } else {
            streams.println(Json.of(json -> {
                json.beginObject();
                for (String name : state.getMemberKeys()) {
                    json.name(name).jsonValue(TruffleEvaluator.show(state.getMember(name)));
                }
                json.endObject();
            }));
        }
    }
}
