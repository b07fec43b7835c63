package mini.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.syntax.tree.Language;

/**
 * How to run a program.
 *
 * @param binding how a functional program's variables get their values; by default as its course ends
 * @param maxDepth how many calls may be pending
 * @param seed makes the outcomes of {@code rand} repeatable
 * @param choices the first outcomes of {@code rand}
 */
public record RunOptions(
        Optional<FunRules.Binding> binding,
        long maxDepth,
        CurlyMode mode,
        Optional<Long> seed,
        List<BigInteger> choices) {
    public static final RunOptions DEFAULT =
            new RunOptions(Optional.empty(), 20_000_000, CurlyMode.PLAIN, Optional.empty(), List.of());

    /** An engine has environments and static scope, and no free variables. */
    public boolean suitsEngine(Language language) {
        return language != Language.LAMBDA
                && binding.orElse(FunRules.Binding.STATIC_SCOPE) == FunRules.Binding.STATIC_SCOPE;
    }
}
