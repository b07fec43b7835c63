package mini.launcher.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.prove.Verify;
import mini.core.render.VerificationReport;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Condition;
import mini.semantics.prove.Verification;
import mini.syntax.assertion.Assertion;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.BinaryOperator;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** The conditions of a triple that are not proved, as findings. */
final class Proofs {
    private static final ProofOptions OPTIONS = new ProofOptions(Duration.ofSeconds(10), true);

    private final Verification verification;
    private final VerificationReport report;

    private Proofs(Verify.Answer answer) {
        this.verification = answer.verification();
        this.report = new VerificationReport(answer);
    }

    static List<Finding> failures(ParsedProgram program) {
        Result<Verify.Answer> result = new Verify(Triple.of(program), OPTIONS, false).answer(Worker.HOST);
        return result.value().map(answer -> new Proofs(answer).findings()).orElseGet(() -> Finding.all(result));
    }

    private List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        if (verification.isVacuous()) {
            all.add(Finding.of(Diagnostic.warning(
                    verification.program().precondition().span(),
                    "the precondition is unsatisfiable, so the triple holds whatever the program does")));
        }
        verification.results().stream()
                .filter(result -> result.status() != Verification.Status.PROVED)
                .forEach(result -> all.add(finding(result)));
        return all;
    }

    private Finding finding(Verification.Result result) {
        Condition condition = result.condition();
        boolean isRefuted = verification.verdict() == Verification.Verdict.REFUTED;
        String reason = isRefuted
                ? "the triple is false: " + report.summary()
                : report.reason(result).orElseThrow();
        Diagnostic error = new Diagnostic(
                Diagnostic.Kind.ASSERTION_FAILED,
                condition.span(),
                "cannot prove that the " + condition.kind().title() + "\n" + reason);
        Diagnostic advised = suggestionFor(condition)
                .map(suggestion -> advised(error, suggestion))
                .orElse(error);
        return result.status() == Verification.Status.FAILED
                ? new Finding(advised, DiagnosticSeverity.Error, "failed-condition")
                : new Finding(advised, DiagnosticSeverity.Warning, "open-condition");
    }

    /** The one for the invariant that the condition states or rests on. Only all together finish the proof. */
    private Optional<Verification.Suggestion> suggestionFor(Condition condition) {
        var places = Stream.concat(
                        Stream.of(condition.span()),
                        condition.loop().flatMap(verification.program()::invariant).stream()
                                .map(AnnotatedProgram.Clause::place))
                .toList();
        return verification.suggestions().stream()
                .filter(suggestion -> places.contains(suggestion.place()))
                .findFirst()
                .or(() -> verification.suggestions().stream().findFirst());
    }

    private Diagnostic advised(Diagnostic error, Verification.Suggestion suggestion) {
        Diagnostic hinted = error.withHint(report.advice(suggestion));
        AnnotatedProgram program = verification.program();
        return program.loops().stream()
                .flatMap(loop -> Stream.concat(program.invariant(loop).stream(), program.variant(loop).stream()))
                .filter(clause -> !clause.isInferred() && clause.place().equals(suggestion.place()))
                .findFirst()
                .map(written -> suggestion.change() == Verification.Suggestion.Change.ADD
                        ? new Assertion.Binary(BinaryOperator.AND, written.assertion(), suggestion.assertion())
                        : suggestion.assertion())
                .map(better -> hinted.withFix(suggestion.place(), report.spelled(better)))
                .orElse(hinted);
    }
}
