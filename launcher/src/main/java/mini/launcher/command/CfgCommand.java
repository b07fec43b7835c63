package mini.launcher.command;

import java.util.Locale;
import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.compiler.BuildGraph;
import mini.core.compiler.FlowGraph;
import mini.core.program.Parse;
import mini.core.render.GraphDot;
import mini.core.render.GraphHtml;
import mini.core.render.GraphJson;
import mini.core.render.GraphText;
import mini.launcher.io.Destination;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "cfg", description = "Show the control-flow graph, and the sets of a data-flow analysis.")
public final class CfgCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        DOT,
        HTML
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A MiniImp or SIMP program, or - for standard input.")
    @Nullable
    String file;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Option(
            names = "--blocks",
            paramLabel = "B",
            description = "minimal (the default): one statement in each. maximal: every straight run in one.")
    BuildGraph.Blocks blocks = BuildGraph.Blocks.MINIMAL;

    @Option(names = "--risc", description = "Show the graph of the MiniRISC translation.")
    boolean isRisc;

    @Option(
            names = "--analysis",
            paramLabel = "A",
            description = "Show the sets at the start and end of each block: defined, live or reaching.")
    BuildGraph.@Nullable Question analysis;

    @Option(names = "--steps", description = "Show each round of the analysis, up to the fixed point.")
    boolean showsRounds;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "text, json, dot or html (default: by the extension of -o, or text).")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    String output = "-";

    public CfgCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        if (showsRounds && analysis == null) {
            throw Failure.usage("--steps shows the rounds of an analysis: add --analysis defined, live or reaching");
        }
        warnIdle(showsRounds && format() == Format.DOT, "--steps", "with --format dot, which shows the fixed point");
        ParsedProgram program =
                require(new Parse(source.text(source.read(file, streams), Optional.of(Language.MINIIMP))));
        BuildGraph request = new BuildGraph(program, blocks, isRisc, Optional.ofNullable(analysis), showsRounds);
        Destination destination = new Destination(output, program.source().name(), streams);
        return print(host.ask(request), graph -> {
            destination.accept(render(graph, program.source()));
            destination.finish();
        });
    }

    private Format format() {
        if (format != null) {
            return format;
        }
        String extension =
                output.substring(Math.max(0, output.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        return switch (extension) {
            case ".json" -> Format.JSON;
            case ".dot", ".gv" -> Format.DOT;
            case ".html", ".htm" -> Format.HTML;
            case ".png", ".svg", ".pdf", ".jpg", ".jpeg" ->
                throw Failure.usage(
                        "a graph cannot be written as " + extension + "; use .html, or let Graphviz draw it:"
                                + " mini cfg FILE --format dot | dot -T" + extension.substring(1) + " -o " + output);
            default -> Format.TEXT;
        };
    }

    private String render(FlowGraph flow, SourceText text) {
        int size = flow.graph().size();
        if (format() == Format.HTML && size > GraphHtml.MAX_BLOCKS) {
            throw Failure.limit("the graph has " + size + " blocks, and a page can draw " + GraphHtml.MAX_BLOCKS
                    + "; try " + (blocks == BuildGraph.Blocks.MINIMAL ? "--blocks maximal or " : "") + "--format dot");
        }
        return switch (format()) {
            case TEXT -> GraphText.of(flow);
            case JSON -> GraphJson.of(flow, text) + "\n";
            case DOT -> GraphDot.of(flow);
            case HTML -> GraphHtml.of(flow, text);
        };
    }
}
