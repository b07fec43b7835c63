package mini.launcher.lsp;

import static mini.launcher.lsp.Worker.HOST;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Result;
import mini.core.Status;
import mini.core.edit.AlignDerivation;
import mini.core.edit.CompleteDerivation;
import mini.core.edit.CorrectRuleNames;
import mini.core.edit.DefinedNameAt;
import mini.core.edit.RenameDefinedName;
import mini.core.edit.RuleAt;
import mini.core.edit.Symbol;
import mini.core.exercise.Grade;
import mini.core.render.RulesView;
import mini.semantics.grade.Grading;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/** A {@code .deriv} file. */
record DerivationContent(SourceText source) implements Content {
    private static final int HOVER_WIDTH = 80;

    @Override
    public Findings findings() {
        Result<Grading> graded = Grade.of(source).answer(HOST);
        Map<Integer, Diagnostic.Fix> fixes = new HashMap<>();
        if (graded.status() == Status.PROGRAM_AT_FAULT) {
            new CorrectRuleNames(source)
                    .answer(HOST)
                    .value()
                    .orElse(List.of())
                    .forEach(fix -> fixes.put(source.line(fix.span().start()), fix));
        }
        Stream<Finding> marks = graded.value().stream()
                .flatMap(grading -> grading.marks().stream())
                .flatMap(mark -> Finding.of(mark, Optional.ofNullable(fixes.get(mark.line()))).stream());
        return new Findings(Stream.concat(Finding.all(graded).stream(), marks).toList(), Optional.empty());
    }

    @Override
    public Optional<Description> describe(int offset) {
        return definitionOfNameAt(offset)
                .or(() -> new RuleAt(source, offset)
                        .answer(HOST)
                        .value()
                        .map(rules -> new Description(
                                "text",
                                RulesView.text(rules, HOVER_WIDTH, false).stripTrailing(),
                                Optional.empty())));
    }

    private Optional<Description> definitionOfNameAt(int offset) {
        return symbolAt(offset)
                .flatMap(symbol -> symbol.definition()
                        .map(name -> new Span(
                                name.start(),
                                source.lineSpan(source.line(name.start())).end()))
                        .map(line -> new Description("deriv", source.text(line), symbol.occurrenceAt(offset))));
    }

    @Override
    public Optional<Symbol> symbolAt(int offset) {
        return new DefinedNameAt(source, offset).answer(HOST).value();
    }

    @Override
    public Result<List<Span>> rename(int offset, String name) {
        return new RenameDefinedName(source, offset, name).answer(HOST);
    }

    @Override
    public Stream<CompletionItem> completions(int offset) {
        return new CompleteDerivation(source)
                .answer(HOST).value().stream()
                        .flatMap(words -> Stream.concat(
                                Content.items(words.definedNames(), CompletionItemKind.Variable),
                                Content.items(words.rules(), CompletionItemKind.Constant)));
    }

    @Override
    public Optional<String> formatted() {
        return new AlignDerivation(source).answer(HOST).value();
    }
}
