package mini.core.explain;

import java.util.SequencedMap;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.check.Typing;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** The typing derivation of a functional program, with every type error. */
public record DeriveType(Phrase phrase, SequencedMap<String, Type> assumptions, long depth)
        implements Request<DerivationView> {
    @Override
    public Result<DerivationView> attempt(Host host) {
        if (!(phrase instanceof ParsedProgram program && program.tree() instanceof Program.Functional(Term body))) {
            throw Refusal.usage("typing trees are for the functional languages, not "
                    + phrase.language().title());
        }
        Typing typing = phrase.unlessStuck(() -> new Typing(body, assumptions, phrase.language()));
        return Result.of(
                new DerivationView(
                        typing.tree(),
                        phrase.language(),
                        depth,
                        typing.errors().stream().findFirst()),
                Problem.all(phrase.source(), typing.errors()));
    }
}
