package mini.launcher.lsp;

import static mini.launcher.lsp.Worker.HOST;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.core.edit.Complete;
import mini.core.edit.Describe;
import mini.core.edit.FindNeeds;
import mini.core.edit.Rename;
import mini.core.edit.Review;
import mini.core.edit.Symbol;
import mini.core.edit.SymbolAt;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.core.program.Reformat;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/** A program, which may not parse. */
record ProgramContent(ProgramText text) implements Content {
    private <T> Result<T> ask(Function<ParsedProgram, Request<T>> request) {
        return new Parse(text)
                .answer(HOST)
                .value()
                .map(program -> request.apply(program).answer(HOST))
                .orElseGet(() -> Result.failed(List.of(Problem.usage("this needs a program without syntax errors"))));
    }

    @Override
    public Findings findings() {
        Result<ParsedProgram> parsed = new Parse(text).answer(HOST);
        Result<List<Diagnostic>> reviewed = parsed.then(program -> new Review(program).answer(HOST));
        Stream<Finding> found = reviewed.value().orElse(List.of()).stream().map(Finding::of);
        return new Findings(
                Stream.concat(Finding.all(reviewed).stream(), found).toList(),
                parsed.value().filter(Review::claimsSomething));
    }

    @Override
    public Optional<Description> describe(int offset) {
        return ask(program -> new Describe(program, offset))
                .value()
                .map(typed -> new Description(
                        text.language().id(),
                        text.source().snippet(typed.span()) + " : " + typed.type(),
                        Optional.of(typed.span())));
    }

    @Override
    public Optional<Symbol> symbolAt(int offset) {
        return ask(program -> new SymbolAt(program, offset)).value();
    }

    @Override
    public Result<List<Span>> rename(int offset, String name) {
        return ask(program -> new Rename(program, offset, name));
    }

    @Override
    public Stream<CompletionItem> completions(int offset) {
        return new Complete(text.source(), text.language(), offset)
                .answer(HOST).value().stream()
                        .flatMap(words -> Stream.concat(
                                Content.items(words.variables(), CompletionItemKind.Variable),
                                Content.items(words.keywords(), CompletionItemKind.Keyword)));
    }

    @Override
    public Optional<String> formatted() {
        return ask(program -> new Reformat(program, false)).value();
    }

    FindNeeds.Needs needs() {
        return ask(FindNeeds::new).value().orElse(FindNeeds.Needs.NOTHING);
    }
}
