package mini.semantics.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether rational numbers can meet bounds on sums of them, by Dutertre and de Moura's simplex with Bland's rule.
 * Bounds are integers, so a variable that is not basic has an integer value and a row needs one denominator. It throws
 * {@link ArithmeticException} where a {@code long} would overflow, and is of no use after that.
 */
final class Simplex {
    /** {@code reasons} are the assumptions that it rests on. Nobody changes such a set. */
    record Bound(long value, BitSet reasons) {}

    static final class Variable {
        private final int number;

        @Nullable
        Bound lower;

        @Nullable
        Bound upper;

        /** While it is basic: denominator × this = Σ row[j] × columns[j]. */
        private long @Nullable [] row;

        private long denominator = 1;

        /** While it is not basic. */
        private int column;

        private long value;

        private Variable(int number) {
            this.number = number;
        }
    }

    private record Change(
            Variable variable,
            @Nullable Bound lower,
            @Nullable Bound upper) {}

    private final Deadline deadline;
    private final List<Variable> all = new ArrayList<>();
    private final List<Variable> columns = new ArrayList<>();
    private final List<Change> trail = new ArrayList<>();

    Simplex(Deadline deadline) {
        this.deadline = deadline;
    }

    Variable newUnknown() {
        Variable variable = new Variable(all.size());
        variable.column = columns.size();
        all.add(variable);
        columns.add(variable);
        return variable;
    }

    Variable newSum(List<Variable> parts, long[] coefficients) {
        Variable sum = new Variable(all.size());
        sum.row = new long[columns.size()];
        for (int i = 0; i < parts.size(); i++) {
            Variable part = parts.get(i);
            long factor = Math.multiplyExact(coefficients[i], sum.denominator);
            long[] row = part.row;
            if (row == null) {
                sum.row[part.column] = Math.addExact(sum.row[part.column], factor);
            } else {
                addMultiple(sum, sum.row, factor, row, part.denominator);
            }
        }
        all.add(sum);
        return sum;
    }

    /** Adds {@code factor × other / divisor} to the right side of the variable's row. */
    private static void addMultiple(Variable basic, long[] row, long factor, long[] other, long divisor) {
        long[] sum = row.length < other.length ? Arrays.copyOf(row, other.length) : row;
        long denominator = Math.multiplyExact(basic.denominator, divisor);
        long common = denominator;
        for (int j = 0; j < sum.length; j++) {
            long added = j < other.length ? other[j] : 0;
            if (sum[j] != 0 || added != 0) {
                sum[j] = Math.addExact(Math.multiplyExact(sum[j], divisor), Math.multiplyExact(factor, added));
                common = common == 1 ? 1 : gcd(common, sum[j]);
            }
        }
        for (int j = 0; common > 1 && j < sum.length; j++) {
            sum[j] /= common;
        }
        basic.row = sum;
        basic.denominator = denominator / common;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.max(a, Math.negateExact(a)) : gcd(b, a % b);
    }

    /** Returns the reasons of a contradiction, if the bound crosses the opposite one. */
    @Nullable
    BitSet restrict(Variable variable, boolean isUpper, Bound bound) {
        Bound same = isUpper ? variable.upper : variable.lower;
        Bound opposite = isUpper ? variable.lower : variable.upper;
        if (same != null && !isBeyond(same.value(), bound.value(), isUpper)) {
            return null;
        } else if (opposite != null && isBeyond(opposite.value(), bound.value(), isUpper)) {
            return union(opposite.reasons(), bound.reasons());
        }
        trail.add(new Change(variable, variable.lower, variable.upper));
        if (isUpper) {
            variable.upper = bound;
        } else {
            variable.lower = bound;
        }
        if (variable.row == null && isBeyond(variable.value, bound.value(), isUpper)) {
            variable.value = bound.value();
        }
        return null;
    }

    static boolean isBeyond(long value, long bound, boolean isUpper) {
        return isUpper ? value > bound : value < bound;
    }

    static BitSet union(BitSet a, BitSet b) {
        BitSet both = new BitSet();
        both.or(a);
        both.or(b);
        return both;
    }

    int mark() {
        return trail.size();
    }

    void undoTo(int mark) {
        while (trail.size() > mark) {
            Change change = trail.removeLast();
            change.variable().lower = change.lower();
            change.variable().upper = change.upper();
        }
    }

    /** Close enough to guide a search. No proof rests on it. */
    double valueOf(Variable variable) {
        long[] row = variable.row;
        return row == null ? (double) variable.value : (double) numerator(row) / (double) variable.denominator;
    }

    private long numerator(long[] row) {
        long sum = 0;
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0) {
                sum = Math.addExact(sum, Math.multiplyExact(row[j], columns.get(j).value));
            }
        }
        return sum;
    }

    /** Finds values within all the bounds, or else returns the reasons why there are none. */
    @Nullable
    BitSet check() {
        for (int i = 0; i < all.size(); i++) {
            Variable basic = all.get(i);
            long[] row = basic.row;
            if (row == null || (basic.lower == null && basic.upper == null)) {
                continue;
            }
            long numerator = numerator(row);
            boolean isTooHigh =
                    basic.upper != null && numerator > Math.multiplyExact(basic.upper.value(), basic.denominator);
            Bound bound = isTooHigh ? basic.upper : basic.lower;
            if (bound != null && (isTooHigh || numerator < Math.multiplyExact(bound.value(), basic.denominator))) {
                deadline.check();
                BitSet conflict = repair(basic, row, bound, isTooHigh);
                if (conflict != null) {
                    return conflict;
                }
                i = -1;
            }
        }
        return null;
    }

    private @Nullable BitSet repair(Variable basic, long[] row, Bound bound, boolean isTooHigh) {
        Variable entering = null;
        BitSet reasons = union(bound.reasons(), bound.reasons());
        for (int j = 0; j < row.length; j++) {
            if (row[j] != 0) {
                Variable other = columns.get(j);
                Bound limit = (row[j] > 0) == isTooHigh ? other.lower : other.upper;
                if (limit != null && limit.value() == other.value) {
                    reasons.or(limit.reasons());
                } else if (entering == null || other.number < entering.number) {
                    entering = other;
                }
            }
        }
        if (entering == null) {
            return reasons;
        }
        pivot(basic, row, entering);
        basic.value = bound.value();
        return null;
    }

    private void pivot(Variable leaving, long[] row, Variable entering) {
        int column = entering.column;
        long sign = row[column] > 0 ? 1 : -1;
        long denominator = Math.multiplyExact(row[column], sign);
        row[column] = -leaving.denominator;
        for (int j = 0; j < row.length; j++) {
            row[j] = Math.multiplyExact(row[j], -sign);
        }
        leaving.row = null;
        leaving.column = column;
        columns.set(column, leaving);
        for (Variable other : all) {
            long[] its = other.row;
            if (its != null && column < its.length && its[column] != 0) {
                long factor = its[column];
                its[column] = 0;
                addMultiple(other, its, factor, row, denominator);
            }
        }
        entering.row = row;
        entering.denominator = denominator;
    }
}
