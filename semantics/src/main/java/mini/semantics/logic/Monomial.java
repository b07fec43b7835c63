package mini.semantics.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A product of atoms, in their order. The empty product is 1. */
record Monomial(List<Atom> factors) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(List.of());

    static Monomial of(Atom atom) {
        return new Monomial(List.of(atom));
    }

    boolean isMultipleOf(Monomial other) {
        int matched = 0;
        for (int i = 0; i < degree() && matched < other.degree(); i++) {
            matched += factors.get(i).equals(other.factors.get(matched)) ? 1 : 0;
        }
        return matched == other.degree();
    }

    Monomial over(Monomial divisor) {
        List<Atom> rest = new ArrayList<>(factors);
        divisor.factors.forEach(rest::remove);
        return new Monomial(List.copyOf(rest));
    }

    Monomial times(Monomial other) {
        if (degree() == 0 || other.degree() == 0) {
            return degree() == 0 ? other : this;
        }
        List<Atom> all = new ArrayList<>(factors);
        all.addAll(other.factors);
        Collections.sort(all);
        return new Monomial(List.copyOf(all));
    }

    int degree() {
        return factors.size();
    }

    /** Higher degrees come first, as people write them. */
    @Override
    public int compareTo(Monomial other) {
        int order = Integer.compare(other.degree(), degree());
        for (int i = 0; order == 0 && i < degree(); i++) {
            order = factors.get(i).compareTo(other.factors.get(i));
        }
        return order;
    }
}
