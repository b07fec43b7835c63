package mini.launcher.command;

import java.util.Optional;
import mini.core.Status;
import mini.core.exercise.CompareRules;
import mini.core.exercise.ReadRules;
import mini.core.render.ComparisonView;
import mini.core.render.LatexOptions;
import mini.core.render.RulesView;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.semantics.judgment.Calculus;
import mini.semantics.rules.CourseRules;
import mini.semantics.rules.RuleFile;
import mini.semantics.rules.RuleSet;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "rules", description = "Show a course's rules, or test your own against them.")
public final class RulesCommand extends Subcommand {
    enum Format {
        TEXT,
        LATEX,
        HTML,
        RULES
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .rules file to test on generated programs.")
    @Nullable
    String file;

    @Option(names = "--lang", paramLabel = "L", description = "The course: a language other than curly.")
    @Nullable
    Language language;

    @Option(names = "--types", description = "Show the typing rules.")
    boolean showsTypes;

    @Option(names = "--small-step", description = "Show the small-step rules.")
    boolean showsSteps;

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "text (the default), latex, html or rules. With a FILE, the others show its rules.")
    Format format = Format.TEXT;

    @Option(names = "--ascii", description = "Write text without Unicode symbols.")
    boolean ascii;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    public RulesCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        format = formatFor(standalone, format, Format.LATEX);
        warnIdle(ascii && (format == Format.LATEX || format == Format.HTML), "--ascii", "with this format");
        if (file == null) {
            return show(CourseRules.of(calculus()));
        }
        warnIdle(showsTypes || showsSteps, showsTypes ? "--types" : "--small-step", "with a file");
        RuleFile own = require(new ReadRules(SourceFiles.read(file, streams), binding.heading(language)));
        if (format != Format.TEXT) {
            return show(new RuleSet(own.calculi().getFirst(), own.rules()));
        }
        return print(
                host.ask(new CompareRules(own)),
                comparisons -> comparisons.forEach(it -> streams.print(ComparisonView.text(it, ascii))));
    }

    private Calculus calculus() {
        Language course = Optional.ofNullable(language)
                .orElseThrow(() -> Failure.usage("give --lang for a course's rules, or a .rules file to test"));
        if (course == Language.CURLY) {
            throw Failure.usage("Curly's course has no rules to show: try `mini run` or `mini explore`");
        } else if (showsTypes && showsSteps) {
            throw Failure.usage("give either --types or --small-step");
        } else if (showsTypes && course.isImperative()) {
            throw Failure.usage("typing rules are for the functional languages, not " + course.title());
        }
        Calculus bigStep = Calculus.bigStep(course, binding.of(course));
        return showsTypes || showsSteps
                ? new Calculus(course, showsTypes ? Calculus.Style.TYPES : Calculus.Style.SMALL_STEP)
                : bigStep;
    }

    private Status show(RuleSet rules) {
        streams.print(
                switch (format) {
                    case TEXT -> RulesView.text(rules, streams.columns(), ascii);
                    case LATEX -> RulesView.latex(rules, LatexOptions.article(standalone));
                    case HTML -> RulesView.page(rules);
                    case RULES -> RulesView.file(rules, ascii);
                });
        return Status.SUCCESS;
    }
}
