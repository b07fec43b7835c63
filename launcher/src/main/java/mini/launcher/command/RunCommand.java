package mini.launcher.command;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Problem;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Status;
import mini.core.program.ParsePhrase;
import mini.core.render.RunView;
import mini.core.run.Explore;
import mini.core.run.Run;
import mini.launcher.debug.LaunchConfiguration;
import mini.launcher.engine.Observer;
import mini.launcher.engine.ProfileReport;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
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
    long maxDepth = RunOptions.DEFAULT.maxDepth();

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

    @Mixin
    RiscOptions risc = new RiscOptions();

    private boolean isDebugged;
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

    /** For the debugger, once the options of its {@code args} are read. A word among them that is no option is the input. */
    void debug(LaunchConfiguration launch, Observer debugger) {
        if (arguments.second != null
                || (arguments.first != null && launch.input().isPresent())) {
            throw Failure.usage("the launch configuration gives more than one input");
        }
        arguments.second = launch.input().orElse(arguments.first);
        arguments.first = launch.program().toString();
        arguments.source.language = launch.language().orElse(arguments.source.language);
        isDebugged = true;
        host.truffle().observe(debugger);
    }

    @Override
    public String timeoutDetail() {
        return ("\n" + replay + profileText()).stripTrailing();
    }

    private String profileText() {
        return profile.map(ProfileReport::text).orElse("");
    }

    @Override
    public Status execute() {
        SourceText source = arguments.read(streams);
        if (risc.isGiven() || arguments.source.isMiniRisc(source)) {
            return simulate(source);
        }
        Phrase phrase = require(new ParsePhrase(arguments.source.text(source)));
        String title = phrase.language().title();
        if (phrase.language().isImperative()) {
            warnIfGiven("in " + title + ", which has no calls", "--max-depth");
        }
        boolean isRandom = Explore.isRandom(phrase);
        if (isRandom && exploresRand && seed == null && choices.isEmpty() && !profiles) {
            return ExploreCommand.explore(this, (ParsedProgram) phrase, arguments.start(), curly, format);
        }
        if (phrase.language() != Language.CURLY) {
            warnIfGiven("in " + title + ", which has no `rand`", "--seed", "--choices");
        }
        warnIfGiven("on a single run: it is for `mini explore`", "--max-states");
        RunOptions options = new RunOptions(
                binding.chosen(phrase.language()),
                maxDepth,
                curly.mode(phrase.language()),
                isRandom ? Optional.of(chooseSeed()) : Optional.empty(),
                choices);
        if ((profiles || isDebugged) && !options.suitsEngine(phrase.language())) {
            throw Failure.usage(
                    "only the engine can be profiled or debugged, and it has no substitution or dynamic scope");
        } else if (profiles) {
            host.truffle()
                    .observe((context, _, _, _) -> profile = Optional.of(new ProfileReport(context, phrase.source())));
        }
        Result<Run.Answer> result = host.ask(new Run(phrase, arguments.start(), options));
        Status status = print(result, answer -> show(answer, phrase.language()));
        if (!result.problems().contains(Problem.INTERRUPTED)) {
            streams.report((result.diagnostics().isEmpty() ? "" : replay) + profileText());
        }
        return status;
    }

    private Status simulate(SourceText source) {
        if (profiles || isDebugged) {
            throw Failure.usage("MiniRISC cannot be profiled or debugged; `mini trace` shows each instruction");
        }
        warnIfGiven(
                "on MiniRISC",
                "--max-depth",
                "--max-states",
                "--seed",
                "--choices",
                "--int",
                "--uninitialized",
                "--semantics",
                "--scope");
        return print(
                host.ask(risc.request(source, arguments, Optional.empty())),
                output -> show(new Run.Returned(new RuntimeValue.Int(output)), Language.MINIIMP));
    }

    private long chooseSeed() {
        long chosen = seed != null ? seed.longValue() : new Random().nextInt(1_000_000_000);
        String given = choices.stream().map(BigInteger::toString).collect(joining(","));
        replay = "  replay with: --seed " + chosen + (given.isEmpty() ? "" : " --choices " + given) + "\n";
        return chosen;
    }

    /** A Curly program shows what it prints, and nothing more. */
    private void show(Run.Answer answer, Language language) {
        if (language != Language.CURLY || answer instanceof Run.Returned) {
            streams.println(format == TextOrJson.TEXT ? RunView.text(answer) : RunView.json(answer));
        }
    }
}
