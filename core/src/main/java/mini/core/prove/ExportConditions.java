package mini.core.prove;

import java.util.List;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.prove.Condition;
import mini.semantics.prove.Verifier;

/** The conditions that {@link Verify} would list, for another solver to decide. */
public record ExportConditions(Triple triple, ProofOptions options) implements Request<List<Condition>> {
    @Override
    public Result<List<Condition>> attempt(Host host) {
        return Result.of(new Verifier(triple.checked(), options.solver(host), options.infers()).conditions());
    }
}
