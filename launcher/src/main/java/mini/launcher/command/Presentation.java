package mini.launcher.command;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import mini.core.explain.DerivationView;
import mini.core.render.DerivFile;
import mini.core.render.LatexOptions;
import mini.core.render.TraceWriter;
import mini.core.render.TreeHtml;
import mini.core.render.TreeJson;
import mini.core.render.TreeLatex;
import mini.core.render.TreeText;
import mini.launcher.io.Destination;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.judgment.Calculus;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a derivation or a trace is written. */
public final class Presentation {

    enum Format {
        TEXT,
        LATEX,
        JSON,
        HTML,
        DERIV
    }

    private static final int MAX_COLUMNS = 10_000;

    /** TeX's lengths end at about five metres. */
    private static final int MAX_LATEX_COLUMNS = 1_000;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "text, latex, json, html or deriv (default: by the extension of -o, or text).")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    @Nullable
    String file;

    @Option(
            names = "--width",
            paramLabel = "COLUMNS",
            description = "Fit text or LaTeX to this width (default: the terminal's or the page's).")
    long width;

    @Option(names = "--ascii", description = "Write text without Unicode symbols.")
    boolean ascii;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    @Option(names = "--slide", description = "Write LaTeX that fits a beamer slide, not an article.")
    boolean slide;

    @Option(names = "--no-labels", description = "Leave the names of rules out of LaTeX.")
    boolean hidesLabels;

    Format format() {
        if (format != null) {
            return format;
        }
        String name = file == null ? "" : file.toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".tex" -> Format.LATEX;
            case ".json", ".jsonl" -> Format.JSON;
            case ".html", ".htm" -> Format.HTML;
            case ".deriv" -> Format.DERIV;
            default -> standalone || slide ? Format.LATEX : Format.TEXT;
        };
    }

    /** Checks the options, and gives the place to write to. */
    Destination open(SourceText source, Subcommand command) {
        Format chosen = format();
        boolean isLatex = chosen == Format.LATEX;
        if (standalone && !isLatex && chosen != Format.TEXT) {
            throw Failure.usage("--standalone goes with --format latex");
        }
        String when = "with --format " + chosen.name().toLowerCase(Locale.ROOT);
        command.warnIdle(standalone && !isLatex, "--standalone", when);
        command.warnIdle(slide && !isLatex, "--slide", when);
        command.warnIdle(hidesLabels && !isLatex, "--no-labels", when);
        command.warnIdle(ascii && (isLatex || chosen == Format.HTML), "--ascii", when);
        command.warnIdle(width > 0 && !isLatex && chosen != Format.TEXT, "--width", when);
        return new Destination(file, source.name(), command.streams);
    }

    private LatexOptions latex() {
        return new LatexOptions(
                slide ? LatexOptions.Medium.SLIDE : LatexOptions.Medium.ARTICLE,
                width > 0 ? OptionalInt.of((int) Math.min(width, MAX_LATEX_COLUMNS)) : OptionalInt.empty(),
                !hidesLabels,
                standalone);
    }

    private int columns(IntSupplier usual) {
        return width > 0 ? (int) Math.min(width, MAX_COLUMNS) : usual.getAsInt();
    }

    void print(DerivationView tree, Calculus calculus, SourceText source, Streams streams, Consumer<String> out) {
        switch (format()) {
            case TEXT -> TreeText.print(tree, columns(streams::columns), ascii, line -> out.accept(line + "\n"));
            case LATEX -> out.accept(TreeLatex.of(tree, latex()));
            case JSON -> out.accept(TreeJson.of(tree, source, ascii) + "\n");
            case DERIV -> out.accept(DerivFile.of(tree, calculus, ascii));
            case HTML -> out.accept(TreeHtml.of(tree, source));
        }
    }

    TraceWriter traceWriter(Language language, SourceText source, Streams streams, Consumer<String> out) {
        return switch (format()) {
            case TEXT ->
                TraceWriter.text(language, columns(() -> streams.columns(TraceWriter.USUAL_COLUMNS)), ascii, out);
            case LATEX -> TraceWriter.latex(language, latex(), out);
            case JSON -> TraceWriter.json(language, ascii, out);
            case HTML -> TraceWriter.html(language, source, out);
            case DERIV -> DerivFile.writer(language, ascii, out);
        };
    }
}
