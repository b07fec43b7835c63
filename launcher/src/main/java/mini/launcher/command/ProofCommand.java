package mini.launcher.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Status;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram;
import mini.syntax.parse.Detection;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** What {@code wp}, {@code verify} and {@code equiv} share: programs in SIMP or MiniImp, assertions, and a solver. */
abstract class ProofCommand extends Subcommand {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

    /** The solver stops by itself, so that there is still a verdict. This is the time to print it. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    @Mixin
    SourceOptions source = new SourceOptions();

    private final AtomicBoolean hasConcluded = new AtomicBoolean();

    ProofCommand(Streams streams) {
        super(streams);
    }

    @Override
    public final Optional<Duration> deadline() {
        return Optional.of(allowedTime().plus(GRACE));
    }

    @Override
    public final Duration allowedTime() {
        return timeout == null ? DEFAULT_TIME : timeout;
    }

    /** Prints the first verdict that comes: the command's own, or the one for being stopped. */
    final void conclude(String verdict) {
        if (hasConcluded.compareAndSet(false, true)) {
            streams.print(verdict);
        }
    }

    final Solver solver() {
        return new Solver(allowedTime());
    }

    final ParsedProgram load(@Nullable String file) {
        return imperative(source.read(file, streams));
    }

    final ParsedProgram imperative(SourceText text) {
        // Text such as `skip` has no := to show that it is SIMP.
        ProgramText read = source.text(
                text, Detection.ofText(text).filter(Language.MINIIMP::equals).or(() -> Optional.of(Language.SIMP)));
        Language language = read.language();
        if (language != Language.SIMP && language != Language.MINIIMP) {
            throw Failure.usage("proofs are for SIMP and MiniImp, not " + language.title());
        }
        return require(new Parse(read));
    }

    static Program.Imperative programOf(ParsedProgram loaded) {
        return (Program.Imperative) loaded.tree();
    }

    /** The assertion that an option gives. */
    final Optional<Expr> assertion(String option, @Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        SourceText given = new SourceText(option, text);
        try {
            return Optional.of(require(_ -> Parse.resultOf(Parser.parseAssertion(given), given)));
        } catch (Failure failure) {
            throw new Failure(Status.CALL_AT_FAULT.worst(failure.status()), failure.text());
        }
    }

    /** A MiniImp precondition can speak only of the input and of logical variables. */
    final void checkPrecondition(
            Optional<Expr> precondition, @Nullable String option, AnnotatedProgram subject, ParsedProgram loaded) {
        for (Expr part : precondition.map(Trees::subexpressions).orElse(List.of())) {
            if (part instanceof Expr.Var(String name, Span span)
                    && !subject.arbitrary().contains(name)) {
                Diagnostic error = new Diagnostic(
                                Diagnostic.Kind.UNBOUND_VARIABLE, span, "`" + name + "` has no value at the start")
                        .withHint("in MiniImp a precondition can name only the input and logical variables");
                throw option == null
                        ? Failure.of(List.of(Problem.at(loaded.source(), error)), streams)
                        : new Failure(
                                Status.CALL_AT_FAULT,
                                streams.text(List.of(Problem.at(new SourceText("--pre", option), error))));
            }
        }
    }
}
