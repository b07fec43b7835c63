package mini.launcher.command;

import java.time.Duration;
import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Status;
import mini.core.render.Calculation;
import mini.core.render.Json;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.WeakestPrecondition;
import mini.semantics.value.Stuck;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "wp", description = "Calculate the weakest precondition.")
public final class WpCommand extends ProofCommand {
    private static final Duration TIME_TO_SIMPLIFY = Duration.ofSeconds(8);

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

    @Option(names = "--format", paramLabel = "F", description = "text (the default), latex or json.")
    Format format = Format.TEXT;

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    public WpCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        ParsedProgram loaded = load(file);
        Program.Imperative program = programOf(loaded);
        Expr postcondition = assertion("--post", post)
                .or(program::postcondition)
                .orElseThrow(() -> Failure.usage("no postcondition: give --post Q, or end the program with {Q}"));
        AnnotatedProgram subject = new AnnotatedProgram(
                new Program.Imperative(program.header(), Optional.empty(), program.body(), Optional.of(postcondition)));
        WeakestPrecondition wp;
        try {
            wp = new WeakestPrecondition(subject, solver().limitedTo(TIME_TO_SIMPLIFY));
        } catch (Stuck stuck) {
            throw new Refusal(Problem.at(loaded.source(), stuck.reason()));
        }
        Calculation calculation = showsSteps
                ? Calculation.ofSteps(program.body(), postcondition, wp)
                : Calculation.ofResult(wp.before(program.body()));
        if (format == Format.JSON) {
            streams.println(json(wp, program.body(), calculation, loaded.source()));
        } else {
            streams.print(standalone || format == Format.LATEX ? calculation.latex(standalone) : calculation.text());
        }
        for (WeakestPrecondition.SideCondition side : wp.sideConditions()) {
            streams.report(loaded.source().location(side.span()) + ": side condition: "
                    + side.kind().title() + "\n  " + Calculation.text(side.implication()) + "\n");
        }
        return Status.SUCCESS;
    }

    private String json(WeakestPrecondition wp, Command body, Calculation calculation, SourceText text) {
        return Json.of(json -> {
            json.beginObject().name("wp").value(Calculation.text(wp.before(body)));
            json.name("sideConditions").beginArray();
            for (WeakestPrecondition.SideCondition side : wp.sideConditions()) {
                Json.span(json.beginObject().name("name").value(side.kind().title()), side.span(), text);
                json.name("formula").value(Calculation.text(side.implication())).endObject();
            }
            json.endArray();
            if (showsSteps) {
                json.name("steps").value(calculation.text());
            }
            json.endObject();
        });
    }
}
