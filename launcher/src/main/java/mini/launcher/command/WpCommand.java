package mini.launcher.command;

import java.util.Optional;
import mini.core.Status;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.prove.Wp;
import mini.core.render.WpReport;
import mini.launcher.io.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "wp", description = "Calculate the weakest precondition.")
public final class WpCommand extends ProofCommand {
    enum Format {
        TEXT,
        LATEX,
        JSON
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The program, or - for standard input.")
    @Nullable
    String file;

    @Option(names = "--post", paramLabel = "Q", description = "The postcondition. By default, the program's own.")
    @Nullable
    String post;

    @Option(names = "--steps", description = "Show the assertion between every two commands.")
    boolean showsSteps;

    @Option(names = "--raw", description = "Only substitute, as by hand, and simplify nothing.")
    boolean isRaw;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), latex or json.")
    Format format = Format.TEXT;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    public WpCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        Triple triple = new Triple(Optional.empty(), imperative(source.read(file, streams)), assertion("--post", post));
        format = formatFor(standalone, format, Format.LATEX);
        return print(host.ask(new Wp(triple, new ProofOptions(allowedTime(), false), isRaw, showsSteps)), answer -> {
            WpReport report = new WpReport(answer);
            if (format == Format.JSON) {
                streams.println(report.json());
            } else {
                streams.print(
                        format == Format.LATEX
                                ? report.view().latex(standalone)
                                : report.view().text());
            }
            streams.report(report.sideConditions());
        });
    }
}
