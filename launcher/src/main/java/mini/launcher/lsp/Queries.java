package mini.launcher.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.core.Refusal;
import mini.core.edit.FindNeeds;
import mini.core.edit.Symbol;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The protocol's questions about one version of a document, in the protocol's types. */
record Queries(Document document) {
    private Optional<Symbol> symbolAt(Position position) {
        return document.content().symbolAt(document.offset(position));
    }

    @Nullable
    Hover hover(Position position) {
        return document.content()
                .describe(document.offset(position))
                .map(this::hover)
                .orElse(null);
    }

    private Hover hover(Content.Description description) {
        String fenced =
                "```" + description.language() + "\n" + description.code().replace("`", "") + "\n```";
        Hover hover = new Hover(new MarkupContent(MarkupKind.MARKDOWN, fenced));
        description.subject().map(document::range).ifPresent(hover::setRange);
        return hover;
    }

    List<Location> definition(Position position) {
        return symbolAt(position).flatMap(Symbol::definition).map(document::location).stream()
                .toList();
    }

    List<Location> references(Position position, boolean withDefinition) {
        return symbolAt(position).stream()
                .flatMap(symbol -> symbol.occurrences().stream()
                        .filter(span -> withDefinition || !symbol.definition().equals(Optional.of(span))))
                .map(document::location)
                .toList();
    }

    @Nullable
    Range nameToRename(Position position) {
        return symbolAt(position)
                .flatMap(symbol -> symbol.occurrenceAt(document.offset(position)))
                .map(document::range)
                .orElse(null);
    }

    /** Throws {@link Refusal}. */
    WorkspaceEdit rename(Position position, String name) {
        List<TextEdit> edits = document.content().rename(document.offset(position), name).orRefuse().stream()
                .map(span -> new TextEdit(document.range(span), name))
                .toList();
        return new WorkspaceEdit(Map.of(document.uri(), edits));
    }

    List<CompletionItem> completions(Position position) {
        return document.content().completions(document.offset(position)).toList();
    }

    List<TextEdit> formatting() {
        String text = document.source().text();
        return document.content().formatted().stream()
                .filter(formatted -> !formatted.equals(text))
                .map(formatted -> new TextEdit(document.range(new Span(0, text.length())), formatted))
                .toList();
    }

    /** Those at the place, or else those on its lines, since a cursor is seldom on the very character. */
    List<CodeAction> quickFixes(Span asked, List<Finding> findings) {
        SourceText source = document.source();
        List<CodeAction> here = quickFixesIn(asked, findings);
        Span lines = new Span(
                source.lineSpan(source.line(asked.start())).start(),
                source.lineSpan(source.line(asked.end())).end());
        return here.isEmpty() ? quickFixesIn(lines, findings) : here;
    }

    /** One edit can mend several conditions of a proof, and is offered once. */
    private List<CodeAction> quickFixesIn(Span place, List<Finding> findings) {
        Set<Diagnostic.Fix> offered = new HashSet<>();
        return findings.stream()
                .filter(it -> it.diagnostic().span().start() <= place.end()
                        && place.start() <= it.diagnostic().span().end())
                .filter(it -> it.diagnostic().fix().filter(offered::add).isPresent())
                .flatMap(it -> it.quickFix(document).stream())
                .toList();
    }

    /** As plain JSON, which needs no reflection. */
    JsonObject needs() {
        FindNeeds.Needs needs =
                document.content() instanceof ProgramContent program ? program.needs() : FindNeeds.Needs.NOTHING;
        JsonArray variables = new JsonArray();
        needs.variables().forEach(variables::add);
        JsonObject answer = new JsonObject();
        answer.addProperty("input", needs.input());
        answer.add("variables", variables);
        return answer;
    }
}
