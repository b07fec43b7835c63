package mini.semantics.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.value.State;
import mini.syntax.text.Cancellation;

/**
 * The polynomial equations that hold in some states, by the algorithm of Buchberger and Möller. It works modulo a prime,
 * so the numbers do not grow, and keeps the equations whose coefficients turn out to be small fractions.
 */
final class Equalities {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final int MAX_COEFFICIENT = 30_000;
    private static final int MAX_DENOMINATOR = 360;
    private static final int MAX_MONOMIALS = 220;
    private static final int MAX_TERMS = 10;

    /** The indexes of its variables, ascending, and its value in each state. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Term(List<Integer> factors, Polynomial polynomial, long[] values) {}

    /** A combination of the independent terms, whose value is 1 at {@code pivot} and 0 at the earlier rows' pivots. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Row(int pivot, long[] values, long[] combination) {}

    private final List<Term> independent = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Polynomial> zeros = new ArrayList<>();

    private Equalities() {}

    /** Each says what a later variable, or a product, is in terms of earlier ones. */
    static List<Prop> in(List<State> states, List<String> names, int degree, Atoms atoms) {
        Equalities search = new Equalities();
        long[] ones = new long[states.size()];
        Arrays.fill(ones, 1);
        Term one = new Term(List.of(), Polynomial.ONE, ones);
        search.isIndependent(one);
        List<long[]> columns = names.stream().map(name -> column(states, name)).toList();
        List<Term> level = List.of(one);
        for (int d = 1; d <= degree && search.hasRoom(); d++) {
            List<Term> next = new ArrayList<>();
            for (Term lower : level) {
                for (int v = lower.factors().isEmpty() ? 0 : lower.factors().getLast(); v < names.size(); v++) {
                    Term term = times(lower, v, atoms.unknown(names.get(v)), columns.get(v));
                    if (search.hasRoom() && isNew(term, level) && search.isIndependent(term)) {
                        next.add(term);
                    }
                }
            }
            level = next;
        }
        return search.zeros.stream()
                .map(zero -> Prop.equal(zero, Polynomial.ZERO))
                .toList();
    }

    private boolean hasRoom() {
        return independent.size() < MAX_MONOMIALS;
    }

    private static long[] column(List<State> states, String name) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        return states.stream()
                .mapToLong(state ->
                        state.get(name).orElse(BigInteger.ZERO).mod(prime).longValue())
                .toArray();
    }

    private static Term times(Term term, int variable, Polynomial unknown, long[] column) {
        List<Integer> factors = new ArrayList<>(term.factors());
        factors.add(variable);
        long[] values = new long[column.length];
        Arrays.setAll(values, i -> term.values()[i] * column[i] % PRIME);
        return new Term(factors, term.polynomial().times(unknown), values);
    }

    /** A multiple of a term that has its equation would only repeat that. */
    private static boolean isNew(Term term, List<Term> lower) {
        for (int i = 0; i < term.factors().size(); i++) {
            List<Integer> divisor = new ArrayList<>(term.factors());
            divisor.remove(/* index */ i);
            if (lower.stream().noneMatch(other -> other.factors().equals(divisor))) {
                return false;
            }
        }
        return true;
    }

    private boolean isIndependent(Term term) {
        Cancellation.poll();
        long[] values = term.values().clone();
        long[] combination = new long[independent.size() + 1];
        combination[independent.size()] = 1;
        for (Row row : rows) {
            long factor = PRIME - values[row.pivot()];
            addMultiple(values, factor, row.values());
            addMultiple(combination, factor, row.combination());
        }
        for (int pivot = 0; pivot < values.length; pivot++) {
            if (values[pivot] != 0) {
                long inverse = BigInteger.valueOf(values[pivot])
                        .modInverse(BigInteger.valueOf(PRIME))
                        .longValue();
                addMultiple(values, inverse - 1, values);
                addMultiple(combination, inverse - 1, combination);
                rows.add(new Row(pivot, values, combination));
                independent.add(term);
                return true;
            }
        }
        equation(term, combination).ifPresent(zeros::add);
        return false;
    }

    private static void addMultiple(long[] sum, long factor, long[] other) {
        for (int i = 0; factor != PRIME && i < other.length; i++) {
            sum[i] = (sum[i] + factor * other[i]) % PRIME;
        }
    }

    /** Looks for a small multiple of the combination in which every coefficient is small. */
    private Optional<Polynomial> equation(Term term, long[] combination) {
        if (Arrays.stream(combination).filter(coefficient -> coefficient != 0).count() > MAX_TERMS) {
            return Optional.empty();
        }
        long limit = term.factors().size() == 1 ? PRIME / MAX_DENOMINATOR / 4 : MAX_COEFFICIENT;
        for (long scale = 1; scale <= MAX_DENOMINATOR; scale++) {
            Polynomial sum = term.polynomial().times(BigInteger.valueOf(scale));
            boolean isSmall = true;
            for (int i = 0; isSmall && i < independent.size(); i++) {
                long residue = combination[i] * scale % PRIME;
                long coefficient = residue > PRIME / 2 ? residue - PRIME : residue;
                isSmall = Math.abs(coefficient) <= (i == 0 ? limit : MAX_COEFFICIENT);
                if (isSmall && coefficient != 0) {
                    sum = sum.plus(independent.get(i).polynomial().times(BigInteger.valueOf(coefficient)));
                }
            }
            if (isSmall) {
                return Optional.of(sum);
            }
        }
        return Optional.empty();
    }
}
