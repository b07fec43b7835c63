package mini.core.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.PhraseRequest;
import mini.core.Problem;
import mini.core.Result;
import mini.semantics.check.FlowCheck;
import mini.semantics.check.Typing;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** Type errors and unset variables, found without running. The value is the type of a well-typed functional program. */
public record Check(ParsedProgram program, SequencedMap<String, Type> assumptions)
        implements PhraseRequest<Optional<String>> {
    @Override
    public Phrase phrase() {
        return program;
    }

    @Override
    public Result<Optional<String>> attempt(Host host) {
        return program.unlessStuck(() -> switch (program.tree()) {
            case Program.Imperative it ->
                Result.of(
                        Optional.<String>empty(),
                        Problem.all(program.source(), FlowCheck.check(it, assumptions, program.source())));
            case Program.Functional(Term body) -> type(body);
        });
    }

    private Result<Optional<String>> type(Term body) {
        Typing typing = new Typing(body, assumptions, program.language());
        List<Diagnostic> diagnostics = new ArrayList<>(typing.errors());
        typing.unfitForInput().ifPresent(diagnostics::add);
        return Result.of(typing.type(), Problem.all(program.source(), diagnostics));
    }
}
