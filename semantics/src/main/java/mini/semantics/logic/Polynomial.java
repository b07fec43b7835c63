package mini.semantics.logic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An integer expression in normal form, so that two ways to write the same sum are equal. */
public final class Polynomial {
    public static final Polynomial ZERO = of(BigInteger.ZERO);
    public static final Polynomial ONE = of(BigInteger.ONE);

    private static final int MAX_REMAINDERS_TRIED = 4096;

    private final SortedMap<Monomial, BigInteger> terms;

    private Polynomial(SortedMap<Monomial, BigInteger> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        this.terms = terms;
    }

    public static Polynomial of(BigInteger constant) {
        return of(Monomial.ONE, constant);
    }

    static Polynomial of(Atom atom) {
        return of(new Monomial(List.of(atom)), BigInteger.ONE);
    }

    static Polynomial of(Monomial monomial, BigInteger coefficient) {
        return new Polynomial(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    SortedMap<Monomial, BigInteger> terms() {
        return Collections.unmodifiableSortedMap(terms);
    }

    List<Atom> atoms() {
        return terms.keySet().stream().flatMap(term -> term.factors().stream()).toList();
    }

    int degree() {
        return terms.isEmpty() ? 0 : terms.firstKey().degree();
    }

    boolean isConstant() {
        return degree() == 0;
    }

    BigInteger constantTerm() {
        return terms.getOrDefault(Monomial.ONE, BigInteger.ZERO);
    }

    Polynomial withoutConstant() {
        return minus(of(constantTerm()));
    }

    /** The greatest common divisor of the coefficients, with the sign of the first. */
    BigInteger content() {
        BigInteger divisor = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return !terms.isEmpty() && terms.firstEntry().getValue().signum() < 0 ? divisor.negate() : divisor;
    }

    /** Sees that {@code n * n + n} is even, by trying all remainders. False if there are too many to try. */
    boolean isAlwaysMultipleOf(BigInteger divisor) {
        List<Atom> atoms = atoms().stream().distinct().toList();
        double cases = Math.pow(divisor.abs().doubleValue(), atoms.size());
        if (degree() < 2 || cases > MAX_REMAINDERS_TRIED) {
            return false;
        }
        int modulus = divisor.abs().intValue();
        return IntStream.range(0, (int) cases).allMatch(digits -> {
            Map<Atom, BigInteger> values = new HashMap<>();
            for (int i = 0, rest = digits; i < atoms.size(); i++, rest /= modulus) {
                values.put(atoms.get(i), BigInteger.valueOf(rest % modulus));
            }
            return new Model(values).valueOf(this).remainder(divisor).signum() == 0;
        });
    }

    public Polynomial plus(Polynomial other) {
        SortedMap<Monomial, BigInteger> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, BigInteger::add));
        return new Polynomial(sum);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return map(BigInteger::negate);
    }

    Polynomial times(BigInteger factor) {
        return map(factor::multiply);
    }

    Polynomial dividedExactlyBy(BigInteger divisor) {
        return map(coefficient -> coefficient.divide(divisor));
    }

    Polynomial times(Polynomial other) {
        SortedMap<Monomial, BigInteger> product = new TreeMap<>();
        terms.forEach((left, a) ->
                other.terms.forEach((right, b) -> product.merge(left.times(right), a.multiply(b), BigInteger::add)));
        return new Polynomial(product);
    }

    private Polynomial map(Function<BigInteger, BigInteger> change) {
        SortedMap<Monomial, BigInteger> changed = new TreeMap<>(terms);
        changed.replaceAll((_, coefficient) -> change.apply(coefficient));
        return new Polynomial(changed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial polynomial && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
