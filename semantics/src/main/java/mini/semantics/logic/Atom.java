package mini.semantics.logic;

import java.util.ArrayDeque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** An integer that a polynomial cannot spell out. {@link Atoms} makes each one once, so identity is equality. */
public final class Atom implements Comparable<Atom> {
    public sealed interface Meaning {}

    public record Unknown(String name) implements Meaning {}

    /** Truncates, as the engine does. With a zero divisor it is any integer. */
    record Quotient(Polynomial dividend, Polynomial divisor) implements Meaning {}

    record Remainder(Polynomial dividend, Polynomial divisor) implements Meaning {}

    /** The value if the condition holds, and zero otherwise. */
    record Choice(Prop condition, Polynomial value) implements Meaning {}

    /** A polynomial that is too large to multiply out. */
    record Folded(Polynomial value) implements Meaning {}

    private final int number;
    private final Meaning meaning;

    Atom(int number, Meaning meaning) {
        this.number = number;
        this.meaning = meaning;
    }

    /** Higher than that of every atom in its meaning. */
    int number() {
        return number;
    }

    public Meaning meaning() {
        return meaning;
    }

    boolean dividesByUnknown() {
        return (meaning instanceof Quotient quotient && !quotient.divisor().isConstant())
                || (meaning instanceof Remainder remainder
                        && !remainder.divisor().isConstant());
    }

    /** The polynomials that it is defined from. */
    Stream<Polynomial> parts() {
        return switch (meaning) {
            case Unknown _ -> Stream.empty();
            case Quotient(Polynomial dividend, Polynomial divisor) -> Stream.of(dividend, divisor);
            case Remainder(Polynomial dividend, Polynomial divisor) -> Stream.of(dividend, divisor);
            case Choice(Prop condition, Polynomial value) ->
                Stream.concat(condition.comparisons().map(Prop.Comparison::left), Stream.of(value));
            case Folded(Polynomial value) -> Stream.of(value);
        };
    }

    /** Every atom that the propositions depend on, each after those that it is defined from. */
    static SortedSet<Atom> within(List<Prop> props) {
        SortedSet<Atom> found = new TreeSet<>();
        ArrayDeque<Polynomial> pending = new ArrayDeque<>();
        props.stream().flatMap(Prop::comparisons).forEach(comparison -> pending.add(comparison.left()));
        while (!pending.isEmpty()) {
            for (Atom atom : pending.pop().atoms()) {
                if (found.add(atom)) {
                    atom.parts().forEach(pending::add);
                }
            }
        }
        return found;
    }

    @Override
    public int compareTo(Atom other) {
        return Integer.compare(number, other.number);
    }
}
