package mini.semantics.logic;

import static mini.semantics.logic.Polynomial.ONE;
import static mini.semantics.logic.Polynomial.ZERO;
import static mini.semantics.logic.Prop.atLeast;
import static mini.semantics.logic.Prop.equal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import mini.syntax.assertion.MathFunction;

/**
 * Instances of the laws of gcd, powers and factorials, for the applications that a query has. Each law relates
 * applications that are there already, so no instance calls for another.
 */
final class FunctionLaws {
    private static final Polynomial TWO = Polynomial.of(BigInteger.TWO);
    private static final int MAX_COMPARED = 12;
    private static final int MAX_FOR_TRIPLES = 5;

    /** {@code value} is f(a, b), or f(a) with {@code b} the same as {@code a}. */
    private record Application(MathFunction function, Polynomial value, Polynomial a, Polynomial b) {
        Application swapped() {
            return new Application(function, value, b, a);
        }
    }

    private final List<Prop> laws = new ArrayList<>();

    private FunctionLaws() {}

    static List<Prop> about(List<Atom> atoms) {
        FunctionLaws instances = new FunctionLaws();
        for (MathFunction function : List.of(MathFunction.GCD, MathFunction.POWER, MathFunction.FACTORIAL)) {
            List<Application> all = new ArrayList<>();
            for (Atom atom : atoms) {
                if (atom.meaning() instanceof Atom.Applied(var applied, var arguments) && applied == function) {
                    all.add(new Application(function, Polynomial.of(atom), arguments.getFirst(), arguments.getLast()));
                }
            }
            all.forEach(one -> instances.single(one, atoms));
            instances.compare(all.subList(0, Math.min(all.size(), MAX_COMPARED)), atoms);
        }
        return instances.laws;
    }

    private void law(Prop conclusion, Prop... premises) {
        Prop law = Prop.all(List.of(premises)).implies(conclusion);
        if (!law.isTrue()) {
            laws.add(law);
        }
    }

    private void single(Application f, List<Atom> atoms) {
        if (f.function() == MathFunction.GCD) {
            gcd(f, atoms);
            gcd(f.swapped(), atoms);
        } else if (f.function() == MathFunction.POWER) {
            law(equal(f.value(), ONE), equal(f.b(), ZERO));
            law(equal(f.value(), f.a()), equal(f.b(), ONE));
            law(equal(f.value(), f.a()), atLeast(f.b(), ONE), atLeast(f.a(), ZERO), atLeast(ONE, f.a()));
            law(atLeast(f.value(), f.a()), atLeast(f.b(), ONE), atLeast(f.a(), ONE));
            law(atLeast(f.value(), f.b().plus(ONE)), atLeast(f.b(), ZERO), atLeast(f.a(), TWO));
        } else {
            law(equal(f.value(), ONE), atLeast(f.a(), ZERO), atLeast(ONE, f.a()));
            law(atLeast(f.value(), f.a()), atLeast(f.a(), ZERO));
        }
    }

    private void gcd(Application f, List<Atom> atoms) {
        Prop isMagnitude = equal(f.value(), f.a()).or(equal(f.value(), f.a().negate()));
        law(atLeast(f.value(), ZERO));
        law(isMagnitude, equal(f.b(), ZERO));
        law(isMagnitude, equal(f.b(), f.a()));
        law(atLeast(f.value(), ONE).and(atLeast(f.a(), f.value())), atLeast(f.a(), ONE));
        law(atLeast(f.value(), ONE).and(atLeast(f.a().negate(), f.value())), atLeast(f.a().negate(), ONE));
        for (Atom atom : atoms) {
            if (atom.meaning() instanceof Atom.Remainder(Polynomial x, Polynomial y)) {
                Prop divides = equal(Polynomial.of(atom), ZERO);
                law(divides, equal(x, f.a()), equal(y, f.value()));
                law(
                        isMagnitude,
                        equal(x, f.b()),
                        equal(y, f.a()),
                        equal(y, ZERO).not(),
                        divides);
            }
        }
    }

    private void compare(List<Application> all, List<Atom> atoms) {
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < all.size(); j++) {
                Application f = all.get(i);
                Application g = all.get(j);
                if (i == j) {
                    continue;
                }
                if (f.function() == MathFunction.FACTORIAL) {
                    factorials(f, g);
                } else if (f.function() == MathFunction.POWER) {
                    powers(f, g, all.size() <= MAX_FOR_TRIPLES ? all.subList(j + 1, all.size()) : List.of());
                } else {
                    List.of(f, f.swapped()).forEach(x -> List.of(g, g.swapped()).forEach(y -> euclid(x, y, atoms)));
                }
            }
        }
    }

    private void factorials(Application f, Application g) {
        Prop isDefined = atLeast(g.a(), ZERO);
        law(atLeast(f.value(), g.value()), atLeast(f.a(), g.a()), isDefined);
        law(equal(f.value(), f.a().times(g.value())), equal(f.a(), g.a().plus(ONE)), isDefined);
        if (f.a().minus(g.a()).equals(TWO)) {
            law(equal(f.value(), f.a().times(f.a().minus(ONE)).times(g.value())), isDefined);
        }
    }

    private void powers(Application f, Application g, List<Application> others) {
        Prop isDefined = atLeast(g.b(), ZERO);
        Prop sameBase = equal(f.a(), g.a());
        Prop squaredBase = equal(f.a().times(f.a()), g.a());
        Polynomial twice = g.b().plus(g.b());
        Polynomial square = g.value().times(g.value());
        law(equal(f.value(), g.value()), sameBase, equal(f.b(), g.b()));
        law(equal(f.value(), f.a().times(g.value())), sameBase, equal(f.b(), g.b().plus(ONE)), isDefined);
        law(atLeast(f.value(), g.value()), sameBase, atLeast(f.a(), ONE), atLeast(f.b(), g.b()), isDefined);
        law(equal(f.value(), g.value()), squaredBase, equal(f.b(), twice), isDefined);
        law(equal(f.value(), f.a().times(g.value())), squaredBase, equal(f.b(), twice.plus(ONE)), isDefined);
        // These two hold by chance for small exponents, where they would only make the query harder.
        Prop isPositive = atLeast(g.b(), ONE);
        law(equal(f.value(), square), sameBase, equal(f.b(), twice), isPositive);
        law(equal(f.value(), f.a().times(square)), sameBase, equal(f.b(), twice.plus(ONE)), isPositive);
        for (Application h : others) {
            if (f.a().equals(g.a()) && f.a().equals(h.a()) && !h.equals(f)) {
                law(
                        equal(f.value(), g.value().times(h.value())),
                        equal(f.b(), g.b().plus(h.b())),
                        isPositive,
                        atLeast(h.b(), ONE));
            }
        }
    }

    /** With one argument the same, the other may change its sign or move by multiples of the first. */
    private void euclid(Application f, Application g, List<Atom> atoms) {
        Prop same = equal(f.value(), g.value());
        Prop sharesFirst = equal(f.a(), g.a());
        for (Polynomial moved : List.of(f.b(), f.b().negate(), f.b().minus(f.a()))) {
            law(same, sharesFirst, equal(g.b(), moved));
        }
        for (Atom atom : atoms) {
            if (atom.meaning() instanceof Atom.Remainder(Polynomial x, Polynomial y)) {
                law(
                        same,
                        sharesFirst,
                        equal(g.b(), Polynomial.of(atom)),
                        equal(x, f.b()),
                        equal(y, f.a()),
                        equal(y, ZERO).not());
            }
        }
    }
}
