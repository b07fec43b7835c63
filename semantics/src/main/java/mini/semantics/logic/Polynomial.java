package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import mini.syntax.text.Cancellation;

/** An integer expression in normal form, so that two ways to write the same sum are equal. */
public final class Polynomial {
    public static final Polynomial ZERO = of(BigInteger.ZERO);
    public static final Polynomial ONE = of(BigInteger.ONE);

    private static final int MAX_REMAINDERS_TRIED = 4096;

    private final SortedMap<Monomial, BigInteger> terms;
    private int hash;

    private Polynomial(SortedMap<Monomial, BigInteger> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        this.terms = terms;
    }

    public static Polynomial of(BigInteger constant) {
        return of(Monomial.ONE, constant);
    }

    static Polynomial of(Atom atom) {
        return of(Monomial.of(atom));
    }

    static Polynomial of(Monomial monomial) {
        return of(monomial, BigInteger.ONE);
    }

    static Polynomial of(Monomial monomial, BigInteger coefficient) {
        SortedMap<Monomial, BigInteger> term = new TreeMap<>();
        term.put(monomial, coefficient);
        return new Polynomial(term);
    }

    SortedMap<Monomial, BigInteger> terms() {
        return Collections.unmodifiableSortedMap(terms);
    }

    List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        terms.keySet().forEach(term -> atoms.addAll(term.factors()));
        return atoms;
    }

    /** The names of the unknowns that it depends on. */
    public Set<String> unknowns() {
        Set<String> names = new LinkedHashSet<>();
        for (Atom atom : Atom.under(List.of(this))) {
            if (atom.meaning() instanceof Atom.Unknown(String name) && !atom.isBound()) {
                names.add(name);
            }
        }
        return names;
    }

    /** What the atom is multiplied by, in the terms that have it. */
    Polynomial cofactor(Atom atom) {
        Monomial factor = Monomial.of(atom);
        SortedMap<Monomial, BigInteger> rest = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            if (monomial.isMultipleOf(factor)) {
                rest.put(monomial.over(factor), coefficient);
            }
        });
        return new Polynomial(rest);
    }

    public int degree() {
        return terms.isEmpty() ? 0 : terms.firstKey().degree();
    }

    /** Whether it is a sum of multiples of unknowns. */
    public boolean isLinear() {
        return degree() <= 1 && atoms().stream().allMatch(atom -> atom.meaning() instanceof Atom.Unknown);
    }

    /** Whether it multiplies two unknowns anywhere, or divides by one. */
    public boolean hasProducts() {
        return degree() > 1
                || Atom.under(List.of(this)).stream()
                        .anyMatch(atom -> atom.mayFail() || atom.parts().anyMatch(part -> part.degree() > 1));
    }

    public boolean isConstant() {
        return degree() == 0;
    }

    public BigInteger constantTerm() {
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

    public Polynomial times(BigInteger factor) {
        return map(factor::multiply);
    }

    Polynomial dividedExactlyBy(BigInteger divisor) {
        return map(coefficient -> coefficient.divide(divisor));
    }

    public Polynomial times(Polynomial other) {
        Cancellation.poll();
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
        if (hash == 0) {
            terms.forEach((monomial, coefficient) ->
                    hash = 1_000_003 * hash + 8191 * monomial.hashCode() + coefficient.hashCode());
        }
        return hash;
    }
}
