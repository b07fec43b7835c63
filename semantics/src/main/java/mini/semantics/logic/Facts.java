package mini.semantics.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be told from assumptions without a solver: the values that each compared polynomial may have. */
public final class Facts {
    private final Map<Polynomial, IntSet> values;

    public Facts() {
        this.values = new HashMap<>();
    }

    public Facts(Facts known) {
        this.values = new HashMap<>(known.values);
    }

    /** The subject of all its comparisons, if they have the same one. */
    static Optional<Polynomial> onlySubject(Prop prop) {
        List<Polynomial> subjects = prop.comparisons()
                .map(Prop.Comparison::subject)
                .distinct()
                .limit(2)
                .toList();
        return subjects.size() == 1 ? Optional.of(subjects.getFirst()) : Optional.empty();
    }

    /** The values of its only subject for which it holds. */
    static IntSet valuesFor(Prop prop) {
        return switch (prop) {
            case Prop.Comparison comparison -> comparison.values();
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                parts.stream()
                        .map(Facts::valuesFor)
                        .reduce(
                                needsAll ? IntSet.ALL : IntSet.ALL.complement(),
                                needsAll ? IntSet::intersection : IntSet::union);
        };
    }

    public void learn(Prop prop) {
        for (Prop part : prop.parts(true)) {
            onlySubject(part).ifPresent(subject -> values.merge(subject, valuesFor(part), IntSet::intersection));
        }
    }

    /** The proposition with each comparison that the facts decide replaced by its truth. */
    public Prop reduce(Prop prop) {
        return switch (prop) {
            case Prop.Comparison comparison -> {
                IntSet possible = possible(comparison.subject(), true);
                if (possible.intersection(comparison.values()).isEmpty()) {
                    yield Prop.of(false);
                }
                yield possible.intersection(comparison.values().complement()).isEmpty() ? Prop.of(true) : comparison;
            }
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                Prop.junction(needsAll, parts.stream().map(this::reduce).toList());
        };
    }

    /** Looks into one level of divisions at most, since they can share parts exponentially. */
    private IntSet possible(Polynomial subject, boolean looksIntoDivisions) {
        Range sum = Range.of(BigInteger.ZERO);
        for (Map.Entry<Monomial, BigInteger> term : subject.terms().entrySet()) {
            IntSet factor = values.getOrDefault(Polynomial.of(term.getKey(), BigInteger.ONE), IntSet.ALL);
            if (looksIntoDivisions && term.getKey().degree() == 1) {
                factor = factor.intersection(
                        rangeOfDivision(term.getKey().factors().getFirst()).toSet());
            }
            sum = sum.plus(factor.hull().times(term.getValue()));
        }
        return sum.toSet().intersection(values.getOrDefault(subject, IntSet.ALL));
    }

    private Range rangeOfDivision(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Quotient(Polynomial a, Polynomial b)
            when b.isConstant() -> range(a, false).dividedBy(b.constantTerm());
            case Atom.Remainder(Polynomial a, Polynomial b)
            when b.isConstant() -> range(a, false).remainder(b.constantTerm());
            default -> Range.ALL;
        };
    }

    Range range(Polynomial value, boolean looksIntoDivisions) {
        Range constant = Range.of(value.constantTerm());
        if (value.isConstant()) {
            return constant;
        }
        BigInteger scale = value.withoutConstant().content();
        return possible(value.withoutConstant().dividedExactlyBy(scale), looksIntoDivisions)
                .hull()
                .times(scale)
                .plus(constant);
    }

    /** Bounds on {@code merged}, which is {@code value} under these facts or {@code otherValue} under the others. */
    public Prop boundsOfEither(Polynomial value, Facts other, Polynomial otherValue, Polynomial merged) {
        return range(value, true).hull(other.range(otherValue, true)).contains(merged);
    }
}
