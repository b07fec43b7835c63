package mini.semantics.logic;

import java.util.ArrayDeque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import mini.syntax.assertion.MathFunction;
import mini.syntax.text.Cancellation;

/** An integer that a polynomial cannot spell out. {@link Atoms} makes each one once, so identity is equality. */
public final class Atom implements Comparable<Atom> {
    public sealed interface Meaning {}

    public record Unknown(String name) implements Meaning {}

    /** Truncates, as the engine does. With a zero divisor it is zero, as is the remainder. */
    record Quotient(Polynomial dividend, Polynomial divisor) implements Meaning {}

    record Remainder(Polynomial dividend, Polynomial divisor) implements Meaning {}

    /** The value if the condition holds, and zero otherwise. */
    record Choice(Prop condition, Polynomial value) implements Meaning {}

    /** A polynomial that is too large to multiply out. */
    record Folded(Polynomial value) implements Meaning {}

    record Applied(MathFunction function, List<Polynomial> arguments) implements Meaning {}

    /** 1 if the body holds for every value of the variable, and 0 otherwise. */
    record ForAll(Atom variable, Prop body) implements Meaning {
        String name() {
            return ((Unknown) variable.meaning()).name();
        }
    }

    private final Atoms owner;
    private final int number;
    private final Meaning meaning;

    Atom(Atoms owner, int number, Meaning meaning) {
        this.owner = owner;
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

    Atoms owner() {
        return owner;
    }

    /** Whether it is the variable of a quantifier. */
    boolean isBound() {
        return meaning instanceof Unknown(String name) && name.contains("#");
    }

    /** Whether it is undefined for some values of its parts. */
    boolean mayFail() {
        return switch (meaning) {
            case Quotient it -> !it.divisor().isConstant();
            case Remainder it -> !it.divisor().isConstant();
            case Applied it -> it.function().isOperator();
            default -> false;
        };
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
            case Applied it -> it.arguments().stream();
            case ForAll it -> it.body().comparisons().map(Prop.Comparison::left);
        };
    }

    /** Every atom that the propositions depend on, each after those that it is defined from. */
    static SortedSet<Atom> within(List<Prop> props) {
        return under(props.stream()
                .flatMap(Prop::comparisons)
                .map(Prop.Comparison::left)
                .toList());
    }

    static SortedSet<Atom> under(List<Polynomial> polynomials) {
        SortedSet<Atom> found = new TreeSet<>();
        ArrayDeque<Polynomial> pending = new ArrayDeque<>(polynomials);
        while (!pending.isEmpty()) {
            Cancellation.poll();
            for (Atom atom : pending.pop().atoms()) {
                if (found.add(atom)) {
                    atom.parts().forEach(pending::add);
                }
            }
        }
        return found;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    /** Not the address, so that every run searches in the same order. */
    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public int compareTo(Atom other) {
        return Integer.compare(number, other.number);
    }
}
