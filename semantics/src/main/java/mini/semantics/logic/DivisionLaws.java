package mini.semantics.logic;

import static mini.semantics.logic.Polynomial.ONE;
import static mini.semantics.logic.Polynomial.ZERO;
import static mini.semantics.logic.Prop.atLeast;
import static mini.semantics.logic.Prop.equal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Laws of division by an unknown. They follow from its definition, but only by algebra that a search rarely finds. */
final class DivisionLaws {
    private static final int MAX_QUOTIENTS = 3;
    private static final int MAX_COMPARED = 8;

    private record Division(Polynomial a, Polynomial b, Polynomial quotient, Polynomial remainder) {
        Prop isExact() {
            return equal(remainder, ZERO);
        }
    }

    private final List<Prop> laws = new ArrayList<>();

    private DivisionLaws() {}

    /** {@code products} are those of two factors that the query has. */
    static List<Prop> about(Collection<Atom> atoms, Collection<Monomial> products) {
        List<Division> all = new ArrayList<>();
        for (Atom atom : atoms) {
            if (atom.meaning() instanceof Atom.Remainder(Polynomial a, Polynomial b) && !b.isConstant()) {
                Atom quotient = atom.owner().atom(new Atom.Quotient(a, b));
                all.add(new Division(a, b, Polynomial.of(quotient), Polynomial.of(atom)));
            }
        }
        DivisionLaws instances = new DivisionLaws();
        all.forEach(division -> instances.uniqueness(division, products));
        List<Division> few = all.subList(0, Math.min(all.size(), MAX_COMPARED));
        for (int i = 0; i < few.size(); i++) {
            for (Division g : few.subList(0, i)) {
                Division f = few.get(i);
                instances.congruence(f, g);
                few.forEach(sum -> instances.sumOfMultiples(f, g, sum));
            }
        }
        for (Division inner : few) {
            few.stream()
                    .filter(outer -> outer.a().equals(inner.remainder()))
                    .forEach(outer -> instances.commonDivisor(inner, outer, few));
        }
        return instances.laws;
    }

    private void law(Prop conclusion, Prop... premises) {
        Prop law = Prop.all(List.of(premises)).implies(conclusion);
        if (!law.isTrue()) {
            laws.add(law);
        }
    }

    /** Whatever multiplies the divisor and leaves a proper remainder is the quotient. */
    private void uniqueness(Division f, Collection<Monomial> products) {
        if (f.b().atoms().size() != 1) {
            return;
        }
        Monomial divisor = Monomial.of(f.b().atoms().getFirst());
        products.stream()
                .filter(product -> product.isMultipleOf(divisor))
                .map(product -> Polynomial.of(product.over(divisor)))
                .filter(factor -> factor.atoms().getFirst().meaning() instanceof Atom.Unknown)
                .limit(MAX_QUOTIENTS)
                .forEach(factor -> {
                    Polynomial rest = f.a().minus(factor.times(f.b()));
                    law(
                            equal(f.quotient(), factor),
                            atLeast(f.a(), ZERO),
                            atLeast(rest, ZERO),
                            atLeast(f.b().minus(ONE), rest));
                });
    }

    /** Equal operands give equal results. Where one is written as the other's negation, only signs change. */
    private void congruence(Division f, Division g) {
        Polynomial signOfA = f.a().equals(g.a().negate()) ? ONE.negate() : ONE;
        Polynomial signOfB = f.b().equals(g.b().negate()) ? ONE.negate() : ONE;
        law(
                equal(f.remainder(), g.remainder().times(signOfA))
                        .and(equal(f.quotient(), g.quotient().times(signOfA).times(signOfB))),
                equal(f.a(), g.a().times(signOfA)),
                equal(f.b(), g.b().times(signOfB)));
    }

    /** What divides {@code y} divides both of {@code x} and {@code x % y}, or neither. */
    private void commonDivisor(Division inner, Division outer, List<Division> all) {
        for (Division x : all) {
            for (Division y : all) {
                if (x.a().equals(inner.a())
                        && y.a().equals(inner.b())
                        && x.b().equals(outer.b())
                        && y.b().equals(outer.b())) {
                    law(outer.isExact(), x.isExact(), y.isExact());
                    law(
                            x.isExact(),
                            outer.isExact(),
                            y.isExact(),
                            equal(y.a(), ZERO).not());
                }
            }
        }
    }

    /** What divides two of {@code x}, {@code y} and {@code x + y} divides the third. */
    private void sumOfMultiples(Division f, Division g, Division sum) {
        if (f.b().equals(sum.b()) && g.b().equals(sum.b()) && !sum.equals(f) && !sum.equals(g)) {
            Prop addsUp = equal(f.a().plus(g.a()), sum.a());
            law(sum.isExact(), addsUp, f.isExact(), g.isExact());
            law(f.isExact(), addsUp, g.isExact(), sum.isExact());
            law(g.isExact(), addsUp, f.isExact(), sum.isExact());
        }
    }
}
