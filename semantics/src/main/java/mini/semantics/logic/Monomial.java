package mini.semantics.logic;

import java.util.List;
import java.util.stream.Stream;

/** A product of atoms, in their order. The empty product is 1. */
record Monomial(List<Atom> factors) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(List.of());

    Monomial times(Monomial other) {
        return new Monomial(
                Stream.concat(factors.stream(), other.factors.stream()).sorted().toList());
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
