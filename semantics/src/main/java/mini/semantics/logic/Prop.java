package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.value.Operations;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.BinaryOperator;

/**
 * A proposition about integers, with its negations pushed to the comparisons. Parts keep their order, so a test that a
 * divisor is not zero stays before the division.
 */
public sealed interface Prop {
    /** {@code left} has no constant term, and its coefficients have no common divisor. */
    record Comparison(Polynomial left, BinaryOperator operator, BigInteger right) implements Prop {
        /** The same for {@code x < y} and {@code y - x = 3}: what the comparison restricts. */
        public Polynomial subject() {
            return isReversed() ? left.negate() : left;
        }

        /** The values of the subject for which it holds. */
        IntSet values() {
            return isReversed() ? IntSet.where(mirror(operator), right.negate()) : IntSet.where(operator, right);
        }

        /** The universal statement that it affirms or denies, if it is about one. */
        Optional<Atom.ForAll> statement() {
            return left.terms().firstKey().factors().getFirst().meaning() instanceof Atom.ForAll it
                    ? Optional.of(it)
                    : Optional.empty();
        }

        private boolean isReversed() {
            return left.terms().firstEntry().getValue().signum() < 0;
        }
    }

    /** A conjunction or a disjunction. With no parts, it is true or false. */
    record Junction(boolean needsAll, List<Prop> parts) implements Prop {}

    static Prop of(boolean truth) {
        return new Junction(truth, List.of());
    }

    static Prop compare(Polynomial left, BinaryOperator operator, Polynomial right) {
        Cancellation.poll();
        Polynomial difference = left.minus(right);
        if (difference.isConstant()) {
            return of(Operations.holds(operator, difference.constantTerm().signum()));
        }
        Polynomial variablePart = difference.withoutConstant();
        BigInteger scale = variablePart.content().abs();
        BigInteger bound = difference.constantTerm().negate();
        BigInteger excess = bound.mod(scale);
        if (excess.signum() != 0 && operator.isEquality()) {
            return of(operator == BinaryOperator.NOT_EQUAL);
        }
        boolean roundsUp =
                excess.signum() != 0 && (operator == BinaryOperator.LESS || operator == BinaryOperator.GREATER_EQUAL);
        BigInteger floor = bound.subtract(excess).divide(scale);
        return new Comparison(
                variablePart.dividedExactlyBy(scale), operator, roundsUp ? floor.add(BigInteger.ONE) : floor);
    }

    static Prop equal(Polynomial left, Polynomial right) {
        return compare(left, BinaryOperator.EQUAL, right);
    }

    static Prop atLeast(Polynomial left, Polynomial right) {
        return compare(left, BinaryOperator.GREATER_EQUAL, right);
    }

    static Prop all(List<Prop> parts) {
        return junction(true, parts);
    }

    static Prop junction(boolean needsAll, List<Prop> parts) {
        SequencedSet<Prop> flat = new LinkedHashSet<>();
        for (Prop part : parts) {
            if (part.equals(of(!needsAll))) {
                return part;
            }
            flat.addAll(part.parts(needsAll));
        }
        return flat.size() == 1 ? flat.getFirst() : new Junction(needsAll, List.copyOf(flat));
    }

    /** The operator for swapped operands. */
    static BinaryOperator mirror(BinaryOperator operator) {
        return switch (operator) {
            case LESS -> BinaryOperator.GREATER;
            case LESS_EQUAL -> BinaryOperator.GREATER_EQUAL;
            case GREATER -> BinaryOperator.LESS;
            case GREATER_EQUAL -> BinaryOperator.LESS_EQUAL;
            default -> operator;
        };
    }

    private static BinaryOperator opposite(BinaryOperator operator) {
        return switch (operator) {
            case LESS -> BinaryOperator.GREATER_EQUAL;
            case LESS_EQUAL -> BinaryOperator.GREATER;
            case GREATER -> BinaryOperator.LESS_EQUAL;
            case GREATER_EQUAL -> BinaryOperator.LESS;
            case EQUAL -> BinaryOperator.NOT_EQUAL;
            default -> BinaryOperator.EQUAL;
        };
    }

    default Prop not() {
        return switch (this) {
            case Comparison it -> new Comparison(it.left(), opposite(it.operator()), it.right());
            case Junction it ->
                new Junction(!it.needsAll(), it.parts().stream().map(Prop::not).toList());
        };
    }

    default Prop and(Prop other) {
        return junction(true, List.of(this, other));
    }

    default Prop or(Prop other) {
        return junction(false, List.of(this, other));
    }

    default Prop implies(Prop other) {
        return not().or(other);
    }

    default Prop iff(Prop other) {
        return equals(other) ? of(true) : and(other).or(not().and(other.not()));
    }

    default boolean isTrue() {
        return equals(of(true));
    }

    default boolean isFalse() {
        return equals(of(false));
    }

    /** Its conjuncts, or its disjuncts. */
    default List<Prop> parts(boolean needsAll) {
        return this instanceof Junction it && it.needsAll() == needsAll ? it.parts() : List.of(this);
    }

    /** One form for the ways to write a comparison, such as {@code x < y} and {@code y >= x + 1}. */
    default Prop canonical() {
        return this instanceof Comparison it ? it.values().describe(it.subject()) : this;
    }

    /** Its comparisons, and those that decide its conditional terms. */
    default List<Comparison> withConditions() {
        List<Comparison> all = new ArrayList<>(comparisons().toList());
        for (Atom atom : Atom.within(List.of(this))) {
            if (atom.meaning() instanceof Atom.Choice choice) {
                all.addAll(choice.condition().comparisons().toList());
            }
        }
        return all;
    }

    /** The names of the unknowns that it depends on. */
    default Set<String> unknowns() {
        Set<String> names = new LinkedHashSet<>();
        comparisons().forEach(comparison -> names.addAll(comparison.left().unknowns()));
        return names;
    }

    default Stream<Comparison> comparisons() {
        return switch (this) {
            case Comparison it -> Stream.of(it);
            case Junction it -> it.parts().stream().flatMap(Prop::comparisons);
        };
    }
}
