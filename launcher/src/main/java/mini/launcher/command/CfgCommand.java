package mini.launcher.command;

import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.compiler.BuildGraph;
import mini.core.program.Parse;
import mini.core.render.GraphDot;
import mini.core.render.GraphJson;
import mini.core.render.GraphText;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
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
        DOT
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

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json, dot or html.")
    Format format = Format.TEXT;

    public CfgCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        if (showsRounds && analysis == null) {
            throw Failure.usage("--steps shows the rounds of an analysis: add --analysis defined, live or reaching");
        }
        warnIdle(showsRounds && format == Format.DOT, "--steps", "with --format dot, which shows the fixed point");
        ParsedProgram program =
                require(new Parse(source.text(source.read(file, streams), Optional.of(Language.MINIIMP))));
        BuildGraph request = new BuildGraph(program, blocks, isRisc, Optional.ofNullable(analysis), showsRounds);
        return print(
                host.ask(request),
                graph -> streams.print(
                        switch (format) {
                            case TEXT -> GraphText.of(graph);
                            case JSON -> GraphJson.of(graph, program.source()) + "\n";
                            case DOT -> GraphDot.of(graph);
                        }));
    }
}
