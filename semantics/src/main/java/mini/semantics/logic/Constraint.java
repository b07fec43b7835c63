package mini.semantics.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A proposition in the form that the search reads quickly: bounds on numbered sums, in which a monomial is a variable. */
sealed interface Constraint {
    /** A polynomial without a constant term. One with no parts is a single monomial. */
    final class Sum {
        final int number;
        final Polynomial polynomial;
        final List<Sum> parts;
        final long[] coefficients;

        private Sum(int number, Polynomial polynomial, List<Sum> parts, long[] coefficients) {
            this.number = number;
            this.polynomial = polynomial;
            this.parts = parts;
            this.coefficients = coefficients;
        }
    }

    record Limit(Sum sum, boolean isUpper, long bound) implements Constraint {
        Limit not() {
            return new Limit(sum, !isUpper, Math.addExact(bound, isUpper ? 1 : -1));
        }
    }

    record All(List<Constraint> parts) implements Constraint {}

    record Any(List<Constraint> options) implements Constraint {}

    /** Translates propositions, each once. It throws {@link ArithmeticException} for a number beyond {@code long}. */
    final class Table {
        private final Map<Polynomial, Sum> sums = new HashMap<>();
        private final IdentityHashMap<Prop, Constraint> done = new IdentityHashMap<>();

        Constraint of(Prop prop) {
            Constraint constraint = done.get(prop);
            if (constraint == null) {
                constraint = translate(prop);
                done.put(prop, constraint);
            }
            return constraint;
        }

        /** For a proposition that will not come again. */
        Constraint translate(Prop prop) {
            if (prop instanceof Prop.Junction(boolean needsAll, List<Prop> parts)) {
                List<Constraint> all = new ArrayList<>();
                for (Prop part : parts) {
                    Constraint constraint = of(part);
                    all.addAll(!needsAll && constraint instanceof Any any ? any.options() : List.of(constraint));
                }
                return needsAll ? new All(all) : new Any(all);
            }
            Prop.Comparison comparison = (Prop.Comparison) prop;
            Sum sum = sum(comparison.subject());
            List<Constraint> options = new ArrayList<>();
            for (Range range : comparison.values().ranges()) {
                List<Constraint> limits = new ArrayList<>();
                range.low().ifPresent(low -> limits.add(new Limit(sum, false, low.longValueExact())));
                range.high().ifPresent(high -> limits.add(new Limit(sum, true, high.longValueExact())));
                options.add(limits.size() == 1 ? limits.getFirst() : new All(limits));
            }
            return options.size() == 1 ? options.getFirst() : new Any(options);
        }

        Sum sum(Polynomial polynomial) {
            Sum sum = sums.get(polynomial);
            if (sum == null) {
                List<Sum> parts = new ArrayList<>();
                long[] coefficients = new long[polynomial.terms().size()];
                if (!polynomial.equals(Polynomial.of(polynomial.terms().firstKey()))) {
                    polynomial.terms().forEach((monomial, coefficient) -> {
                        coefficients[parts.size()] = coefficient.longValueExact();
                        parts.add(sum(Polynomial.of(monomial)));
                    });
                }
                sum = new Sum(sums.size(), polynomial, parts, coefficients);
                sums.put(polynomial, sum);
            }
            return sum;
        }
    }
}
