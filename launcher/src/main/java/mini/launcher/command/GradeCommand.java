package mini.launcher.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mini.core.Result;
import mini.core.Status;
import mini.core.exercise.Grade;
import mini.core.exercise.ReadExercise;
import mini.core.render.GradeHtml;
import mini.core.render.GradeView;
import mini.launcher.io.Failure;
import mini.launcher.io.Folders;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "grade", description = "Mark each line of your own derivation or trace.")
public final class GradeCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        CSV,
        HTML,
        LATEX
    }

    @Parameters(paramLabel = "FILE", description = "A .deriv file, a folder of them, or - for standard input.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--against", paramLabel = "EXERCISE", description = "Require this file's goal and given lines.")
    @Nullable
    String against;

    @Option(names = "--hint", description = "Correct the first wrong line, or open the first hole.")
    boolean hints;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Option(names = "--lang", paramLabel = "L", description = "The language, if the files have no `lang` line.")
    @Nullable
    Language language;

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json, csv, html or latex.")
    Format format = Format.TEXT;

    @Option(names = "--ascii", description = "Write text without Unicode symbols.")
    boolean ascii;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    public GradeCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        if (paths.isEmpty()) {
            throw Failure.usage("nothing to grade: give .deriv files, a folder, or - for standard input");
        }
        if (paths.size() == 1 && paths.getFirst().endsWith(".rules")) {
            throw Failure.usage("`mini grade` marks derivations: test a file of rules with `mini rules`");
        }
        format = formatFor(standalone, format, Format.LATEX);
        warnIdle(ascii && format != Format.TEXT && format != Format.CSV, "--ascii", "with this format");
        warnIdle(hints && (format == Format.CSV || format == Format.LATEX), "--hint", "with this format");
        Heading given = binding.heading(language);
        Optional<RuleFile> changes = rules.read(given, this);
        Heading heading = changes.map(file -> file.heading(given)).orElse(given);
        Optional<Submission> exercise = Optional.ofNullable(against).map(file -> exercise(file, heading, changes));
        List<String> files = Folders.expand(paths, ".deriv");
        boolean isAlone = files.equals(paths) && files.size() == 1;
        List<Grading> gradings = new ArrayList<>();
        for (String file : files) {
            gradings.add(grade(file, isAlone, heading, changes, exercise));
        }
        exercise.or(() -> gradings.getFirst().submission().filter(_ -> isAlone))
                .ifPresent(work -> Explained.warnIfIdle(changes, work.calculus(), this));
        write(gradings);
        return Grade.status(gradings.stream()
                .map(Grading::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.RIGHT));
    }

    /** A fault in the exercise is the caller's, and must not look like a student's. */
    private Submission exercise(String file, Heading heading, Optional<RuleFile> changes) {
        SourceText source = SourceFiles.read(file, streams);
        Result<Submission> read = host.ask(new ReadExercise(source, heading));
        Submission exercise =
                read.value().orElseThrow(() -> new Failure(Status.CALL_AT_FAULT, streams.text(read.problems())));
        host.ask(new Grade(source, heading, changes, Optional.empty(), false))
                .value()
                .flatMap(Grading::firstFault)
                .filter(mark -> mark.verdict() == Verdict.WRONG)
                .ifPresent(mark ->
                        streams.warn("line " + mark.line() + " of " + file + " is itself wrong: " + mark.message()));
        return exercise;
    }

    private Grading grade(
            String file, boolean isAlone, Heading heading, Optional<RuleFile> changes, Optional<Submission> exercise) {
        SourceText source;
        try {
            source = SourceFiles.read(file, streams);
        } catch (Failure failure) {
            if (isAlone && !Folders.exists(file)) {
                throw failure;
            }
            return Grading.unreadable(new SourceText(file, ""), Span.NONE, failure.reason());
        }
        Result<Grading> result = host.ask(new Grade(source, heading, changes, exercise, hints));
        if (Thread.currentThread().isInterrupted()) {
            throw Failure.of(result.problems(), streams);
        }
        return result.value()
                .orElseGet(() -> Grading.unreadable(
                        source, Span.NONE, result.problems().getFirst().message()));
    }

    private void write(List<Grading> gradings) {
        switch (format) {
            case TEXT ->
                gradings.forEach(grading -> streams.print(GradeView.text(grading, gradings.size() == 1, ascii)));
            case JSON -> gradings.forEach(grading -> streams.println(GradeView.json(grading)));
            case CSV -> {
                streams.print(GradeView.CSV_HEADING);
                gradings.forEach(grading -> streams.print(GradeView.csv(grading, ascii)));
            }
            case HTML -> streams.print(GradeHtml.page(gradings));
            case LATEX -> {
                String body =
                        String.join("", gradings.stream().map(GradeView::latex).toList());
                streams.print(standalone ? GradeView.latexDocument(body) : body);
            }
        }
    }
}
