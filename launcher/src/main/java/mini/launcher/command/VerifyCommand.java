package mini.launcher.command;

import mini.core.Status;
import mini.core.prove.ExportConditions;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.prove.Verify;
import mini.core.render.VerificationJson;
import mini.core.render.VerificationReport;
import mini.launcher.io.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "verify", description = "Prove or refute a Hoare triple.")
public final class VerifyCommand extends ProofCommand {
    enum Format {
        TEXT,
        JSON,
        LATEX,
        SMT2
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The program, or - for standard input.")
    @Nullable
    String file;

    @Option(names = "--pre", paramLabel = "P", description = "The precondition. By default the program's own, or true.")
    @Nullable
    String pre;

    @Option(
            names = "--post",
            paramLabel = "Q",
            description = "The postcondition. By default the program's own, or true.")
    @Nullable
    String post;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "text (the default), json, latex for the outline, or smt2 to export the conditions.")
    Format format = Format.TEXT;

    @Option(names = "--steps", description = "Show the proof as an outline, with its consequence steps.")
    boolean showsSteps;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    @Option(names = "--no-infer", description = "Infer no invariant or variant, and suggest none.")
    boolean infersNothing;

    public VerifyCommand(Streams streams) {
        super(streams);
    }

    @Override
    void whenStopped() {
        switch (format) {
            case TEXT -> conclude(VerificationReport.textOfStopped());
            case JSON -> conclude(VerificationJson.ofStopped() + "\n");
            case LATEX, SMT2 -> {}
        }
    }

    @Override
    public Status execute() {
        Triple triple =
                new Triple(assertion("--pre", pre), imperative(source.read(file, streams)), assertion("--post", post));
        ProofOptions options = new ProofOptions(allowedTime(), !infersNothing);
        format = formatFor(standalone, format, Format.LATEX);
        if (format == Format.SMT2) {
            warnIdle(showsSteps, "--steps", "with --format smt2");
            return print(
                    host.ask(new ExportConditions(triple, options)),
                    conditions -> streams.print(VerificationReport.smtLib(
                            conditions, triple.program().source())));
        }
        boolean isLatex = format == Format.LATEX;
        return print(host.ask(new Verify(triple, options, showsSteps || isLatex)), answer -> {
            VerificationReport report = new VerificationReport(answer);
            conclude(isLatex ? report.latex(standalone) : format == Format.JSON ? report.json() + "\n" : report.text());
        });
    }
}
