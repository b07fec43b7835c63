package mini.semantics.logic;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.BinaryOperator;

/** Instances of a universal statement, and its truth when its free unknowns have values. */
final class Quantifiers {
    private static final int MAX_ENUMERATED = 2_000;
    private static final int SMALL = 8;
    private static final int STEPS = 300;
    private static final Duration TIME = Duration.ofMillis(500);

    private Quantifiers() {}

    static Prop instance(Atom.ForAll statement, Polynomial value) {
        return new Replacement(statement.variable().owner(), Map.of(statement.name(), value)).in(statement.body());
    }

    /** The values at which a comparison in the body changes its truth. They are the likeliest to matter. */
    static List<Polynomial> boundaries(Atom.ForAll statement) {
        Atom variable = statement.variable();
        Set<String> bound = binders(statement);
        List<Polynomial> found = new ArrayList<>();
        statement.body().comparisons().forEach(comparison -> {
            Polynomial factor = comparison.left().cofactor(variable);
            Polynomial rest = Polynomial.of(comparison.right())
                    .minus(comparison.left())
                    .plus(factor.times(Polynomial.of(variable)));
            if (!factor.equals(Polynomial.ZERO) && isFree(factor, bound) && isFree(rest, bound)) {
                Polynomial root = variable.owner().apply(BinaryOperator.DIVIDE, rest, factor);
                found.add(root);
                if (comparison.operator() != BinaryOperator.NOT_EQUAL) {
                    found.addAll(List.of(root.plus(Polynomial.ONE), root.minus(Polynomial.ONE)));
                }
            }
        });
        return found;
    }

    private static boolean isFree(Polynomial polynomial, Set<String> bound) {
        return Atom.under(List.of(polynomial)).stream()
                .noneMatch(atom -> atom.meaning() instanceof Atom.Unknown(String name) && bound.contains(name));
    }

    /** The names that it and the statements inside it bind. */
    static Set<String> binders(Atom.ForAll statement) {
        Set<String> names = new HashSet<>(List.of(statement.name()));
        for (Atom atom : Atom.within(List.of(statement.body()))) {
            if (atom.meaning() instanceof Atom.ForAll inner) {
                names.add(inner.name());
            }
        }
        return names;
    }

    /** The values that the bounds in a proposition leave for a variable. */
    private static IntSet allowedBy(Prop prop, Polynomial variable) {
        return switch (prop) {
            case Prop.Comparison it -> it.subject().equals(variable) ? it.values() : IntSet.ALL;
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                parts.stream()
                        .map(part -> allowedBy(part, variable))
                        .reduce(
                                needsAll ? IntSet.ALL : IntSet.ALL.complement(),
                                needsAll ? IntSet::intersection : IntSet::union);
        };
    }

    /** A value for which the body is false. Throws {@link Model.Undetermined} if it can neither find nor exclude one. */
    static Optional<BigInteger> counterexample(Atom.ForAll statement, Model outer) {
        Atoms scratch = new Atoms();
        Set<String> bound = binders(statement);
        Prop fails = new Replacement(
                        scratch,
                        (name, atom) ->
                                bound.contains(name) ? scratch.unknown(name) : Polynomial.of(outer.valueOf(atom)))
                .in(statement.body())
                .not();
        Polynomial variable = scratch.unknown(statement.name());
        IntSet suspects = allowedBy(fails, variable);
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        Range range = suspects.hull();
        boolean isShort = range.low().isPresent()
                && range.high().isPresent()
                && range.high().get().subtract(range.low().get()).compareTo(BigInteger.valueOf(MAX_ENUMERATED)) < 0;
        BigInteger last = isShort ? range.high().get() : BigInteger.valueOf(SMALL);
        for (BigInteger k = isShort ? range.low().get() : last.negate();
                k.compareTo(last) <= 0;
                k = k.add(BigInteger.ONE)) {
            Cancellation.poll();
            if (Model.of(scratch, Map.of(statement.name(), k)).holds(fails)) {
                return Optional.of(k);
            }
        }
        if (isShort) {
            return Optional.empty();
        }
        return switch (new CaseSplit(new Deadline(TIME), STEPS)
                .solve(Query.of(fails), List.of())
                .answer()) {
            case Solver.Example(Model model) -> Optional.of(model.valueOf(variable));
            case Solver.Impossible _ -> Optional.empty();
            case Solver.NoAnswer _ -> throw new Model.Undetermined();
        };
    }
}
