package mini.launcher.command;

import java.util.Optional;
import mini.core.Phrase;
import mini.core.Request;
import mini.core.Status;
import mini.core.exercise.Blanks;
import mini.core.exercise.DeriveGoal;
import mini.core.exercise.Goal;
import mini.core.explain.DerivationView;
import mini.core.explain.Derive;
import mini.core.explain.DeriveType;
import mini.launcher.io.Destination;
import mini.launcher.io.Streams;
import mini.semantics.judgment.Calculus;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "derive", description = "Show the big-step derivation tree.")
public final class DeriveCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Mixin
    Presentation presentation = new Presentation();

    @Option(names = "--types", description = "Show the typing tree of a functional program instead.")
    boolean showsTypes;

    @Mixin
    TypeOptions types = new TypeOptions();

    @Option(names = "--depth", paramLabel = "N", description = "Show N levels, and fold the rest.")
    long depth = Long.MAX_VALUE;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop after N rules, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxSteps = 100_000;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    ExerciseOptions exercise = new ExerciseOptions();

    public DeriveCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        SourceText source = arguments.read(streams);
        Heading given = binding.heading(arguments.source.language);
        Optional<RuleFile> changes = rules.read(given, this);
        Explained explained = Explained.read(source, arguments, given, changes, this);
        if (!showsTypes) {
            warnIfGiven("without --types", "--assume");
        } else if (explained instanceof Explained.Program && changes.isEmpty()) {
            warnIfGiven("with --types", "--max-steps", "--semantics", "--scope");
        }
        Calculus calculus = switch (explained) {
            case Explained.Judgment(Goal goal) -> goal.calculus();
            case Explained.Program(Phrase phrase) -> calculus(phrase.language(), changes);
        };
        Explained.warnIfIdle(changes, calculus, this);
        Request<DerivationView> request = switch (explained) {
            case Explained.Judgment(Goal goal) -> new DeriveGoal(goal, changes, maxSteps, depth);
            case Explained.Program(Phrase phrase) -> request(phrase, calculus, changes);
        };
        Blanks blanks = exercise.blanks(this);
        Destination out = presentation.open(source, this);
        return print(host.ask(request), tree -> {
            presentation.print(blanks.in(tree), calculus, source, streams, out);
            out.finish();
        });
    }

    /** Unless an option chooses the semantics, a file of rules does. */
    private Calculus calculus(Language language, Optional<RuleFile> changes) {
        if (showsTypes) {
            return new Calculus(language, Calculus.Style.TYPES);
        }
        Calculus chosen = Calculus.bigStep(language, binding.of(language));
        return changes.filter(_ -> binding.chosen(language).isEmpty())
                .flatMap(RuleFile::bigStep)
                .orElse(chosen);
    }

    private Request<DerivationView> request(Phrase phrase, Calculus calculus, Optional<RuleFile> changes) {
        if (changes.isPresent()) {
            Goal goal = showsTypes
                    ? Goal.typing(phrase, types.types(arguments.settings))
                    : Goal.of(phrase, arguments.start(), calculus, host);
            return new DeriveGoal(goal, changes, maxSteps, depth);
        }
        return showsTypes
                ? new DeriveType(phrase, types.types(arguments.settings), depth)
                : new Derive(phrase, arguments.start(), binding.of(phrase.language()), maxSteps, depth);
    }
}
