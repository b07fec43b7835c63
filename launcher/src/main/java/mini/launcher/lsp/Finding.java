package mini.launcher.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.core.Problem;
import mini.core.Result;
import mini.semantics.grade.Mark;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A diagnostic as the editor shows it. {@code code} names its kind. */
record Finding(Diagnostic diagnostic, DiagnosticSeverity severity, String code) {
    static Finding of(Diagnostic diagnostic) {
        return new Finding(
                diagnostic,
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                diagnostic.kind().id());
    }

    /** Nothing for a line that is right. */
    static Optional<Finding> of(Mark mark, Optional<Diagnostic.Fix> fix) {
        Diagnostic plain = Diagnostic.syntax(mark.span(), mark.message());
        Diagnostic diagnostic =
                fix.map(it -> plain.withFix(it.span(), it.replacement())).orElse(plain);
        return switch (mark.verdict()) {
            case RIGHT -> Optional.empty();
            case OPEN -> Optional.of(new Finding(diagnostic, DiagnosticSeverity.Information, "open-line"));
            case WRONG -> Optional.of(new Finding(diagnostic, DiagnosticSeverity.Error, "wrong-line"));
        };
    }

    static <T> List<Finding> all(Result<T> result) {
        return result.problems().stream()
                .map(problem -> switch (problem) {
                    case Problem.Located it -> of(it.diagnostic());
                    case Problem.General it -> unchecked(it.message());
                })
                .toList();
    }

    /** At the start of the file, which would otherwise look right. */
    static Finding unchecked(String reason) {
        return of(Diagnostic.warning(Span.NONE, "this file is not fully checked: " + reason));
    }

    org.eclipse.lsp4j.Diagnostic in(Document document) {
        var shown = new org.eclipse.lsp4j.Diagnostic(
                document.range(diagnostic.span()),
                diagnostic.message()
                        + diagnostic.hint().map(hint -> "\nhint: " + hint).orElse(""),
                severity,
                "mini",
                code);
        shown.setRelatedInformation(diagnostic.notes().stream()
                .map(note -> new DiagnosticRelatedInformation(document.location(note.span()), note.message()))
                .toList());
        return shown;
    }

    Optional<CodeAction> quickFix(Document document) {
        return diagnostic.fix().map(fix -> {
            CodeAction action = new CodeAction(diagnostic.hint().orElse("write `" + fix.replacement() + "`"));
            action.setKind(CodeActionKind.QuickFix);
            action.setDiagnostics(List.of(in(document)));
            action.setEdit(new WorkspaceEdit(
                    Map.of(document.uri(), List.of(new TextEdit(document.range(fix.span()), fix.replacement())))));
            return action;
        });
    }
}
