package mini.launcher.lsp;

import static mini.launcher.lsp.Worker.HOST;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.edit.Review;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.text.Diagnostic;

/**
 * What is wrong with a document, short of proofs.
 *
 * @param toProve the program, if it parses and has assertions
 */
record Findings(List<Finding> all, Optional<ParsedProgram> toProve) {
    static Findings in(Document document) {
        return document.program().map(Findings::inProgram).orElseGet(() -> new Findings(List.of(), Optional.empty()));
    }

    private static Findings inProgram(ProgramText text) {
        Result<ParsedProgram> parsed = new Parse(text).answer(HOST);
        Result<List<Diagnostic>> reviewed = parsed.then(program -> new Review(program).answer(HOST));
        List<Diagnostic> all = Stream.concat(
                        reviewed.diagnostics().stream(), reviewed.value().orElse(List.of()).stream())
                .toList();
        return new Findings(
                all.stream().map(Finding::of).toList(), parsed.value().filter(Review::claimsSomething));
    }
}
