package mini.launcher.command;

import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.render.VerificationReport;
import mini.launcher.io.Streams;
import mini.semantics.logic.SmtLib;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Condition;
import mini.semantics.prove.Verification;
import mini.semantics.prove.Verifier;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "verify", description = "Prove or refute a Hoare triple.")
public final class VerifyCommand extends ProofCommand {
    enum Format {
        TEXT,
        JSON,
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
            description = "text (the default), json, or smt2 to export the conditions.")
    Format format = Format.TEXT;

    public VerifyCommand(Streams streams) {
        super(streams);
    }

    @Override
    void whenStopped() {
        if (format != Format.SMT2) {
            conclude(
                    format == Format.JSON
                            ? "{\"verdict\":\"unknown\",\"counterexample\":null,\"correctness\":null,\"conditions\":[]}\n"
                            : "unknown\n");
        }
    }

    @Override
    public Status execute() {
        Solver solver = solver();
        ParsedProgram loaded = load(file);
        Program.Imperative program = programOf(loaded);
        Optional<Expr> precondition = assertion("--pre", pre).or(program::precondition);
        Optional<Expr> postcondition = assertion("--post", post).or(program::postcondition);
        AnnotatedProgram subject = new AnnotatedProgram(
                new Program.Imperative(program.header(), precondition, program.body(), postcondition));
        checkPrecondition(precondition, pre, subject, loaded);
        Verifier verifier = new Verifier(
                subject,
                program.postcondition()
                        .filter(_ -> post == null)
                        .map(Expr::span)
                        .orElse(program.body().span()));
        if (format == Format.SMT2) {
            streams.print(SmtLib.PRELUDE);
            for (Condition condition : verifier.conditions()) {
                streams.print(SmtLib.of(
                        loaded.source().location(condition.span()) + ": "
                                + condition.kind().title(),
                        condition.violation()));
            }
            return Status.SUCCESS;
        }
        Verification verification = verifier.verify(solver);
        VerificationReport report = new VerificationReport(verification, loaded.source(), program);
        conclude(format == Format.JSON ? report.json() + "\n" : report.text());
        if (verification.isVacuous()) {
            streams.report(
                    "mini: warning: the precondition is unsatisfiable, so the triple holds whatever the program does\n");
        } else if (postcondition.isEmpty()) {
            streams.report(
                    "mini: warning: there is no postcondition, so only errors were looked for; give --post Q, or end the program with {Q}\n");
        }
        return switch (verification.verdict()) {
            case VERIFIED -> Status.SUCCESS;
            case REFUTED -> Status.PROGRAM_AT_FAULT;
            case UNKNOWN -> Status.NO_ANSWER;
        };
    }
}
