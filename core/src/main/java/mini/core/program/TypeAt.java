package mini.core.program;

import java.util.List;
import java.util.SequencedMap;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.check.TypedSpan;
import mini.semantics.check.Typing;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** The type of what stands at an offset of a functional program, even an ill-typed one. No value if nothing does. */
public record TypeAt(ParsedProgram program, SequencedMap<String, Type> assumptions, int offset)
        implements Request<TypedSpan> {
    @Override
    public Result<TypedSpan> attempt(Host host) {
        if (!(program.tree() instanceof Program.Functional(Term body))) {
            return Result.failed(List.of());
        }
        return program.unlessStuck(() -> new Typing(body, assumptions, program.language()))
                .typeAt(offset)
                .map(Result::of)
                .orElseGet(() -> Result.failed(List.of()));
    }
}
