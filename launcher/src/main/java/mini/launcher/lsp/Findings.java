package mini.launcher.lsp;

import static mini.launcher.lsp.Worker.HOST;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.edit.Review;
import mini.core.exercise.Grade;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.semantics.grade.Grading;
import mini.syntax.text.Diagnostic;

/**
 * What is wrong with a document, short of proofs.
 *
 * @param toProve the program, if it parses and has assertions
 */
record Findings(List<Finding> all, Optional<ParsedProgram> toProve) {
    static Findings in(Document document) {
        if (document.source().text().isBlank()) {
            return new Findings(List.of(), Optional.empty());
        }
        return document.program().map(Findings::inProgram).orElseGet(() -> inDerivation(document));
    }

    private static Findings inProgram(ProgramText text) {
        Result<ParsedProgram> parsed = new Parse(text).answer(HOST);
        Result<List<Diagnostic>> reviewed = parsed.then(program -> new Review(program).answer(HOST));
        Stream<Finding> found = reviewed.value().orElse(List.of()).stream().map(Finding::of);
        return new Findings(
                Stream.concat(Finding.all(reviewed).stream(), found).toList(),
                parsed.value().filter(Review::claimsSomething));
    }

    private static Findings inDerivation(Document document) {
        Result<Grading> graded = Grade.of(document.source()).answer(HOST);
        Stream<Finding> marks = graded.value().stream()
                .flatMap(grading -> grading.marks().stream())
                .flatMap(mark -> Finding.of(mark).stream());
        return new Findings(Stream.concat(Finding.all(graded).stream(), marks).toList(), Optional.empty());
    }
}
