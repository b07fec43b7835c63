package mini.launcher.lsp;

import static mini.launcher.lsp.Worker.HOST;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.edit.Complete;
import mini.core.edit.Describe;
import mini.core.edit.FindNeeds;
import mini.core.edit.Rename;
import mini.core.edit.RuleAt;
import mini.core.edit.Symbol;
import mini.core.edit.SymbolAt;
import mini.core.exercise.Grade;
import mini.core.program.Parse;
import mini.core.program.Reformat;
import mini.core.render.RulesView;
import mini.semantics.grade.Grading;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The protocol's questions about one version of a document, put to the core. */
record Queries(Document document) {
    private static final int HOVER_WIDTH = 80;

    private <T> Result<T> ask(Function<ParsedProgram, Request<T>> request) {
        return document.program()
                .flatMap(text -> new Parse(text).answer(HOST).value())
                .map(program -> request.apply(program).answer(HOST))
                .orElseGet(() -> Result.failed(List.of(Problem.usage("this needs a program without syntax errors"))));
    }

    private Optional<Symbol> symbolAt(Position position) {
        return ask(program -> new SymbolAt(program, document.offset(position))).value();
    }

    private Optional<Grading> grading() {
        return document.program().isPresent()
                ? Optional.empty()
                : Grade.of(document.source()).answer(HOST).value();
    }

    @Nullable
    Hover hover(Position position) {
        return typeAt(position).or(() -> ruleAt(position)).orElse(null);
    }

    private Optional<Hover> typeAt(Position position) {
        return ask(program -> new Describe(program, document.offset(position)))
                .value()
                .map(typed -> {
                    String line = document.source().snippet(typed.span()).replace("`", "") + " : " + typed.type();
                    String language =
                            document.program().orElseThrow().language().id();
                    return new Hover(code(language, line), document.range(typed.span()));
                });
    }

    private Optional<Hover> ruleAt(Position position) {
        return grading()
                .flatMap(grading -> new RuleAt(grading, document.offset(position))
                        .answer(HOST)
                        .value())
                .map(rules -> new Hover(
                        code("text", RulesView.text(rules, HOVER_WIDTH, false).stripTrailing())));
    }

    private static MarkupContent code(String language, String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, "```" + language + "\n" + text + "\n```");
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
        List<TextEdit> edits = ask(program -> new Rename(program, document.offset(position), name)).orRefuse().stream()
                .map(span -> new TextEdit(document.range(span), name))
                .toList();
        return new WorkspaceEdit(Map.of(document.uri(), edits));
    }

    List<CompletionItem> completions(Position position) {
        Stream<CompletionItem> rules = grading().flatMap(Grading::rules).stream()
                .flatMap(all -> all.names().stream())
                .map(name -> item(name, CompletionItemKind.Constant));
        return Stream.concat(words(position), rules).toList();
    }

    private Stream<CompletionItem> words(Position position) {
        return document
                .program()
                .flatMap(text -> new Complete(text.source(), text.language(), document.offset(position))
                        .answer(HOST)
                        .value())
                .stream()
                .flatMap(words -> Stream.concat(
                        words.variables().stream().map(word -> item(word, CompletionItemKind.Variable)),
                        words.keywords().stream().map(word -> item(word, CompletionItemKind.Keyword))));
    }

    private static CompletionItem item(String word, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(word);
        item.setKind(kind);
        return item;
    }

    /** No edit for a text that does not parse: its errors are shown already. */
    List<TextEdit> formatting() {
        String text = document.source().text();
        return ask(program -> new Reformat(program, false)).value().stream()
                .filter(formatted -> !formatted.equals(text))
                .map(formatted -> new TextEdit(document.range(new Span(0, text.length())), formatted))
                .toList();
    }

    /** For the findings on the same lines, since a cursor is seldom on the very character. */
    List<CodeAction> quickFixes(Span asked, Optional<List<Finding>> published) {
        SourceText source = document.source();
        return published.orElseGet(() -> Findings.in(document).all()).stream()
                .filter(it -> source.line(it.diagnostic().span().start()) <= source.line(asked.end())
                        && source.line(asked.start())
                                <= source.line(it.diagnostic().span().end()))
                .flatMap(it -> it.quickFix(document).stream())
                .toList();
    }

    /** As plain JSON, which needs no reflection. */
    JsonObject needs() {
        FindNeeds.Needs needs = ask(FindNeeds::new).value().orElse(FindNeeds.Needs.NOTHING);
        JsonArray variables = new JsonArray();
        needs.variables().forEach(variables::add);
        JsonObject answer = new JsonObject();
        answer.addProperty("input", needs.input());
        answer.add("variables", variables);
        return answer;
    }
}
