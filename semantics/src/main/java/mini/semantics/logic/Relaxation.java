package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.semantics.logic.Constraint.Limit;
import mini.semantics.logic.Constraint.Sum;
import org.jspecify.annotations.Nullable;

/** The bounds of the case at hand, and a solution that may have fractions and takes each product for an unknown. */
final class Relaxation {
    private static final double TOLERANCE = 1e-7;

    private final Constraint.Table table;
    private final Simplex simplex;
    private final List<Simplex.@Nullable Variable> variables = new ArrayList<>();
    private final List<Sum> used = new ArrayList<>();
    private final List<Sum> monomials = new ArrayList<>();

    /** By the sum's number, or NaN until it is asked for. */
    private double[] values = new double[0];

    Relaxation(Constraint.Table table, Deadline deadline) {
        this.table = table;
        this.simplex = new Simplex(deadline);
    }

    int mark() {
        return simplex.mark();
    }

    void undoTo(int mark) {
        simplex.undoTo(mark);
    }

    private Simplex.@Nullable Variable existing(Sum sum) {
        return sum.number < variables.size() ? variables.get(sum.number) : null;
    }

    private Simplex.Variable variable(Sum sum) {
        Simplex.Variable variable = existing(sum);
        if (variable == null) {
            variable = sum.parts.isEmpty()
                    ? simplex.newUnknown()
                    : simplex.newSum(sum.parts.stream().map(this::variable).toList(), sum.coefficients);
            while (variables.size() <= sum.number) {
                variables.add(null);
            }
            variables.set(sum.number, variable);
            used.add(sum);
            if (sum.parts.isEmpty()) {
                monomials.add(sum);
            }
        }
        return variable;
    }

    @Nullable
    BitSet assume(Limit limit, BitSet reasons) {
        return simplex.restrict(variable(limit.sum()), limit.isUpper(), new Simplex.Bound(limit.bound(), reasons));
    }

    @Nullable
    BitSet solve() {
        Arrays.fill(values, Double.NaN);
        return simplex.check();
    }

    private double valueOf(Sum sum) {
        if (sum.number >= values.length) {
            int known = values.length;
            values = Arrays.copyOf(values, 2 * sum.number + 16);
            Arrays.fill(values, known, values.length, Double.NaN);
        }
        double value = values[sum.number];
        if (Double.isNaN(value)) {
            Simplex.Variable variable = sum.parts.isEmpty() ? existing(sum) : null;
            value = variable == null ? 0 : simplex.valueOf(variable);
            for (int i = 0; i < sum.parts.size(); i++) {
                value += (double) sum.coefficients[i] * valueOf(sum.parts.get(i));
            }
            values[sum.number] = value;
        }
        return value;
    }

    double valueOf(Monomial monomial) {
        return monomial.degree() == 0 ? 1 : valueOf(table.sum(Polynomial.of(monomial)));
    }

    /** The product of its factors' values, which its own value need not be. */
    double productOf(Monomial monomial) {
        double product = 1;
        for (Atom factor : monomial.factors()) {
            product *= valueOf(Monomial.of(factor));
        }
        return product;
    }

    static boolean differ(double a, double b) {
        return Math.abs(a - b) > TOLERANCE;
    }

    boolean meets(Constraint constraint) {
        if (constraint instanceof Limit limit) {
            double excess = valueOf(limit.sum()) - (double) limit.bound();
            return (limit.isUpper() ? excess : -excess) <= TOLERANCE;
        }
        boolean needsAll = constraint instanceof Constraint.All;
        for (Constraint part :
                constraint instanceof Constraint.All all ? all.parts() : ((Constraint.Any) constraint).options()) {
            if (meets(part) != needsAll) {
                return !needsAll;
            }
        }
        return needsAll;
    }

    /** The reasons why it cannot hold, if one bound shows that. */
    @Nullable
    BitSet refutation(Constraint constraint) {
        if (constraint instanceof Limit limit) {
            Simplex.Variable variable = existing(limit.sum());
            Simplex.Bound opposite = variable == null ? null : limit.isUpper() ? variable.lower : variable.upper;
            return opposite != null && Simplex.isBeyond(opposite.value(), limit.bound(), limit.isUpper())
                    ? opposite.reasons()
                    : null;
        } else if (constraint instanceof Constraint.All all) {
            for (Constraint part : all.parts()) {
                BitSet reasons = refutation(part);
                if (reasons != null) {
                    return reasons;
                }
            }
        }
        return null;
    }

    /** Those that a bound has mentioned, in this case or an earlier one. */
    List<Monomial> monomials() {
        return monomials.stream().map(sum -> sum.polynomial.terms().firstKey()).toList();
    }

    /** Every bound, as a polynomial that is not negative, or as one that is zero where two bounds meet. */
    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        for (Sum sum : used) {
            Simplex.Bound lower = variable(sum).lower;
            Simplex.Bound upper = variable(sum).upper;
            if (lower != null && upper != null && lower.value() == upper.value()) {
                facts.add(new Fact(excess(sum, lower), true, Simplex.union(lower.reasons(), upper.reasons())));
                continue;
            }
            if (lower != null) {
                facts.add(new Fact(excess(sum, lower), false, lower.reasons()));
            }
            if (upper != null) {
                facts.add(new Fact(excess(sum, upper).negate(), false, upper.reasons()));
            }
        }
        return facts;
    }

    private static Polynomial excess(Sum sum, Simplex.Bound bound) {
        return sum.polynomial.minus(Polynomial.of(BigInteger.valueOf(bound.value())));
    }

    /** The unknowns at the nearest integers, and everything else as they make it. */
    Model rounded() {
        Map<Atom, BigInteger> unknowns = new HashMap<>();
        for (Sum sum : monomials) {
            List<Atom> factors = sum.polynomial.terms().firstKey().factors();
            if (factors.size() == 1 && factors.getFirst().meaning() instanceof Atom.Unknown) {
                unknowns.put(factors.getFirst(), BigInteger.valueOf(Math.round(valueOf(sum))));
            }
        }
        return new Model(unknowns);
    }
}
