package mini.semantics.generate;

import static mini.syntax.tree.BinaryOperator.*;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;

/** The random choices that the program generators share, and the features that they may use. */
public final class RandomChoices {
    public enum Feature {
        /** The operators beyond the grammars of MiniImp and MiniFun. */
        ALL_OPERATORS,
        /** Numbers around and beyond 64 bits. */
        HUGE_NUMBERS,
        /** Now and then an unset variable or a wrong operand. */
        FAULTS
    }

    private static final List<BigInteger> EDGES =
            Stream.of(31, 32, 62, 63, 64, 100).map(BigInteger.TWO::pow).toList();

    private final SplittableRandom random;
    private final Set<Feature> features;

    public RandomChoices(long seed, Set<Feature> features) {
        this.random = new SplittableRandom(seed);
        this.features = features;
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    boolean fault() {
        return has(Feature.FAULTS) && oneIn(60);
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public BigInteger number() {
        BigInteger small = BigInteger.valueOf(below(13) - 3);
        if (!has(Feature.HUGE_NUMBERS) || !oneIn(5)) {
            return small;
        }
        BigInteger edge = pick(EDGES).add(BigInteger.valueOf(below(3) - 1));
        return oneIn(2) ? edge : edge.negate();
    }

    BinaryOperator arithmetic() {
        return has(Feature.ALL_OPERATORS) && oneIn(5)
                ? pick(List.of(DIVIDE, REMAINDER))
                : pick(List.of(ADD, SUBTRACT, MULTIPLY));
    }

    BinaryOperator comparison() {
        return has(Feature.ALL_OPERATORS)
                ? pick(List.of(LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL))
                : LESS;
    }

    BinaryOperator logical(Language language) {
        if (language == Language.CURLY) {
            return pick(List.of(AND_THEN, OR_ELSE));
        }
        return has(Feature.ALL_OPERATORS) ? pick(List.of(AND, OR, AND_THEN, OR_ELSE)) : AND;
    }
}
