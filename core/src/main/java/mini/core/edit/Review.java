package mini.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.Check;
import mini.syntax.assertion.Annotations;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** What {@link Check} finds, for an editor, which does not know the values that the program will start with. */
public record Review(ParsedProgram program) implements Request<List<Diagnostic>> {
    @Override
    public Result<List<Diagnostic>> attempt(Host host) {
        boolean isTriple = claimsSomething(program);
        return Result.of(new Check(program, new LinkedHashMap<>())
                .answer(host).diagnostics().stream()
                        .map(found -> NameFixes.added(found, program))
                        .flatMap(found -> weigh(found, isTriple).stream())
                        .toList());
    }

    private Optional<Diagnostic> weigh(Diagnostic found, boolean isTriple) {
        boolean mayBeGiven = program.language() == Language.SIMP && found.kind() == Diagnostic.Kind.UNBOUND_VARIABLE;
        if (mayBeGiven && isTriple) {
            return Optional.empty();
        }
        // Much of the lambda calculus is untyped, or open, on purpose.
        return Optional.of(
                mayBeGiven || program.language() == Language.LAMBDA
                        ? new Diagnostic(
                                Diagnostic.Kind.WARNING,
                                found.span(),
                                found.message(),
                                found.notes(),
                                found.hint(),
                                found.fix())
                        : found);
    }

    /** Whether the program has an assertion to prove. */
    public static boolean claimsSomething(ParsedProgram program) {
        if (!(program.tree() instanceof Program.Imperative tree)) {
            return false;
        }
        Annotations notes = program.parsed().annotations();
        return notes.precondition(tree).isPresent()
                || notes.postcondition(tree).isPresent()
                || Trees.commands(tree.body()).stream()
                        .anyMatch(command -> !notes.before(command).isEmpty()
                                || !notes.after(command).isEmpty()
                                || (command instanceof Command.While loop
                                        && Stream.of(notes.invariant(loop), notes.variant(loop))
                                                .anyMatch(Optional::isPresent)));
    }
}
