package mini.launcher.command;

import mini.core.Phrase;
import mini.core.explain.DerivationView;
import mini.core.render.TraceWriter;
import mini.core.render.TreeHtml;
import mini.core.render.TreeJson;
import mini.core.render.TreeLatex;
import mini.core.render.TreeText;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import picocli.CommandLine.Option;

/** The options that say how a derivation or a trace is written. */
public final class Presentation {

    enum Format {
        TEXT,
        LATEX,
        JSON,
        HTML
    }

    @Option(names = "--format", paramLabel = "F", description = "text (the default), latex, json or html.")
    Format format = Format.TEXT;

    @Option(names = "--ascii", description = "Write text without Unicode symbols.")
    boolean ascii;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    private Format format() {
        if (standalone && format != Format.LATEX && format != Format.TEXT) {
            throw Failure.usage("--standalone goes with --format latex");
        }
        return standalone ? Format.LATEX : format;
    }

    /** A {@code width} of 0 stands for the terminal's. */
    public void print(DerivationView tree, SourceText source, long width, Streams streams) {
        switch (format()) {
            case TEXT ->
                TreeText.print(
                        tree, width > 0 ? (int) Math.min(width, 10_000) : streams.columns(), ascii, streams::println);
            case LATEX -> streams.print(TreeLatex.of(tree, standalone));
            case JSON -> streams.println(TreeJson.of(tree, source, ascii));
            case HTML -> streams.print(TreeHtml.of(tree, source));
        }
    }

    public TraceWriter traceWriter(Phrase phrase, Streams streams) {
        Language language = phrase.language();
        return switch (format()) {
            case TEXT -> TraceWriter.text(language, ascii, streams::print);
            case LATEX -> TraceWriter.latex(language, standalone, streams::print);
            case JSON -> TraceWriter.json(language, ascii, streams::print);
            case HTML -> TraceWriter.html(language, phrase.source(), streams::print);
        };
    }
}
