package mini.core.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Status;
import mini.semantics.prove.AnnotatedProgram;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Token;
import mini.syntax.print.Symbols;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** A program, and the texts of assertions that take the place of its own precondition and postcondition. */
public record Triple(Optional<SourceText> pre, ParsedProgram program, Optional<SourceText> post) {
    public static Triple of(ParsedProgram program) {
        return new Triple(Optional.empty(), program, Optional.empty());
    }

    public static void requireProvable(Language language) {
        if (language != Language.SIMP && language != Language.MINIIMP) {
            throw Refusal.usage("proofs are for SIMP and MiniImp, not " + language.title());
        }
    }

    Program.Imperative tree() {
        requireProvable(program.language());
        return (Program.Imperative) program.tree();
    }

    boolean hasPostcondition() {
        return post.isPresent()
                || program.parsed().annotations().postcondition(tree()).isPresent();
    }

    AnnotatedProgram annotated() {
        return new AnnotatedProgram(
                tree(), program.parsed().annotations(), pre.map(Triple::read), post.map(Triple::read));
    }

    /** A MiniImp precondition can speak only of the input and of logical variables. */
    AnnotatedProgram checked() {
        AnnotatedProgram annotated = annotated();
        for (Assertion.Var variable : Assertions.freeMentions(annotated.precondition())) {
            if (!annotated.arbitrary().contains(variable.name())) {
                throw refusal(new Diagnostic(
                                Diagnostic.Kind.UNBOUND_VARIABLE,
                                variable.span(),
                                "`" + variable.name() + "` has no value at the start")
                        .withHint("in MiniImp a precondition can name only the input and logical variables"));
            }
        }
        return annotated;
    }

    /** For a mistake in the precondition, wherever that came from. */
    Refusal refusal(Diagnostic error) {
        return new Refusal(pre.map(text -> inCall(text, error)).orElseGet(() -> Problem.at(program.source(), error)));
    }

    private static Problem inCall(SourceText text, Diagnostic error) {
        return new Problem.Located(Status.CALL_AT_FAULT.worst(Status.of(error)), text, error, List.of());
    }

    private static Assertion read(SourceText text) {
        Parsed<Assertion> parsed = Parser.parseFormula(text);
        return parsed.tree()
                .orElseThrow(() -> new Refusal(parsed.diagnostics().stream()
                        .map(error -> inCall(text, error))
                        .toList()));
    }

    /** The author's spelling, for what is written back. */
    Symbols symbols() {
        List<Token> tokens = new ArrayList<>();
        post.ifPresent(text -> tokens.addAll(Parser.parseFormula(text).tokens()));
        pre.ifPresent(text -> tokens.addAll(Parser.parseFormula(text).tokens()));
        tokens.addAll(program.parsed().tokens());
        return Symbols.usedIn(tokens);
    }
}
