package mini.semantics.logic;

import java.util.List;

/** A prover for the queries that {@link CaseSplit} leaves open. The host supplies it, since it is large. */
public interface Prover {
    /** For a host that has none. Some conditions then stay open, and no verdict is wrong. */
    Prover NONE = (_, _) -> new Solver.NoAnswer();

    /** Every atom is an unknown integer here: the claims include the definitions. */
    Solver.Answer solve(List<Prop> claims, Deadline deadline);
}
