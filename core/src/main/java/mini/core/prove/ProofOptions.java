package mini.core.prove;

import java.time.Duration;
import mini.core.Host;
import mini.semantics.logic.Solver;

/**
 * How hard to try.
 *
 * @param time after this the operation answers with what it has settled
 * @param infers whether to look for invariants and variants, and to suggest better ones
 */
public record ProofOptions(Duration time, boolean infers) {
    public static final ProofOptions DEFAULT = new ProofOptions(Duration.ofSeconds(30), true);

    Solver solver(Host host) {
        return new Solver(time, host.prover());
    }
}
