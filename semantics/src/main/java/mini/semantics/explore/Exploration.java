package mini.semantics.explore;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mini.syntax.text.Diagnostic;

/**
 * Every outcome of a program.
 *
 * @param findings the errors, one for each place, and the warnings, in source order
 * @param limit the limit that stopped the search, if it is incomplete
 */
public record Exploration(
        List<Environments> prints,
        Environments finals,
        List<Finding> findings,
        boolean mayDiverge,
        long states,
        Optional<String> limit) {
    /** {@code choices} are the outcomes of {@code rand} in one run that gets there. */
    public record Finding(Diagnostic diagnostic, List<BigInteger> choices) {}
}
