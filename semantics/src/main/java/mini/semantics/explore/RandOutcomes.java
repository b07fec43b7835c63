package mini.semantics.explore;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import mini.semantics.value.Stuck;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Expr;

/** The outcomes of {@code rand} in one run. With a seed they are those that the engine gives. */
public final class RandOutcomes {
    private final Queue<BigInteger> given;
    private final Random random;

    /** The {@code given} outcomes come first. */
    public RandOutcomes(Optional<Long> seed, List<BigInteger> given) {
        this.given = new ArrayDeque<>(given);
        this.random = seed.map(number -> new Random(scrambled(number))).orElseGet(Random::new);
    }

    /** The first output of SplitMix64, since {@link Random}'s first outputs are alike for neighbouring seeds. */
    private static long scrambled(long seed) {
        long bits = seed + 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    BigInteger next(Expr.Rand rand) {
        BigInteger width = rand.high().subtract(rand.low());
        if (width.signum() < 0) {
            throw new Stuck(Faults.emptyRange(rand));
        }
        BigInteger choice = given.isEmpty() ? rand.low().add(upTo(width)) : given.remove();
        if (choice.compareTo(rand.low()) < 0 || choice.compareTo(rand.high()) > 0) {
            throw new Stuck(new Diagnostic(
                    Diagnostic.Kind.BAD_INPUT,
                    rand.span(),
                    "the given choice " + Wording.integer(choice) + " is not an outcome of this `rand`"));
        }
        return choice;
    }

    /** Draws as the JDK's {@code BigInteger(bits, random)} does. The browser's library draws differently. */
    private BigInteger upTo(BigInteger highest) {
        byte[] bytes = new byte[(highest.bitLength() + 7) / 8];
        BigInteger mask = BigInteger.ONE.shiftLeft(highest.bitLength()).subtract(BigInteger.ONE);
        BigInteger number;
        do {
            random.nextBytes(bytes);
            number = new BigInteger(1, bytes).and(mask);
        } while (number.compareTo(highest) > 0);
        return number;
    }
}
