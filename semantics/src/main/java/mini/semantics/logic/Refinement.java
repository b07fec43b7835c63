package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import mini.syntax.tree.BinaryOperator;

/** Ways to rule out a relaxed solution that has a fraction, a wrong product or a wrong value of a function. */
final class Refinement {
    private static final int MAX_FACTORS = 24;
    private static final int MAX_PRODUCTS = 24;
    private static final int MAX_POINT_BITS = 40;

    private final Relaxation relaxation;
    private final Constraint.Table table;
    private final Deadline deadline;
    private final List<Fact> facts;
    private final Set<Monomial> current = new TreeSet<>();
    private List<Fact> reduced = List.of();

    Refinement(Relaxation relaxation, Constraint.Table table, Deadline deadline) {
        this.relaxation = relaxation;
        this.table = table;
        this.deadline = deadline;
        this.facts = relaxation.facts();
        facts.forEach(fact -> current.addAll(fact.polynomial().terms().keySet()));
    }

    /** Whether a monomial is not the product of its factors. */
    boolean hasWrongProduct() {
        return relaxation.monomials().stream().anyMatch(this::isWrong);
    }

    private boolean isWrong(Monomial monomial) {
        return monomial.degree() > 1
                && current.contains(monomial)
                && Relaxation.differ(relaxation.valueOf(monomial), relaxation.productOf(monomial));
    }

    /** Facts that follow from the bounds by algebra, and that the solution breaks. */
    List<Fact> brokenConsequences(List<Monomial> productsInClauses) {
        Equations equations = new Equations(facts, deadline);
        reduced = equations.unsolved();
        List<Fact> derived = new ArrayList<>(reduced);
        derived.addAll(equations.solved());
        Set<Monomial> products = new TreeSet<>(current);
        products.addAll(productsInClauses);
        products.stream().filter(it -> it.degree() > 1).forEach(it -> derived.add(equations.identity(it)));
        List<Fact> broken = derived.stream()
                .filter(fact -> breaks(fact, relaxation::valueOf)
                        || (fact.isEquation() && fact.prop().isFalse()))
                .toList();
        return broken.isEmpty() ? brokenProducts() : broken;
    }

    private static boolean breaks(Fact fact, ToDoubleFunction<Monomial> values) {
        double sum = 0;
        for (Map.Entry<Monomial, BigInteger> term : fact.polynomial().terms().entrySet()) {
            sum += term.getValue().doubleValue() * values.applyAsDouble(term.getKey());
        }
        return Relaxation.differ(sum, 0) && (fact.isEquation() || sum < 0);
    }

    /** A product of two numbers that are not negative is not negative. */
    private List<Fact> brokenProducts() {
        Set<Atom> factors = new TreeSet<>();
        int degree = 0;
        for (Fact fact : reduced) {
            degree = Math.max(degree, fact.polynomial().degree());
            factors.addAll(factorsIn(fact.polynomial()));
        }
        int highest = degree;
        List<Fact> usable = reduced.stream()
                .filter(fact -> !fact.isEquation()
                        && fact.polynomial().degree() < highest
                        && !fact.polynomial().isConstant())
                .filter(fact -> factors.containsAll(fact.polynomial().atoms()))
                .limit(MAX_FACTORS)
                .toList();
        List<Fact> broken = new ArrayList<>();
        for (int i = 0; i < usable.size(); i++) {
            deadline.check();
            for (Fact other : usable.subList(0, i + 1)) {
                Fact one = usable.get(i);
                if (one.polynomial().degree() + other.polynomial().degree() <= highest
                        && broken.size() < MAX_PRODUCTS) {
                    Fact product = new Fact(
                            one.polynomial().times(other.polynomial()),
                            false,
                            Simplex.union(one.reasons(), other.reasons()));
                    if (breaks(product, relaxation::valueOf)) {
                        broken.add(product);
                    }
                }
            }
        }
        return broken;
    }

    private static Set<Atom> factorsIn(Polynomial polynomial) {
        Set<Atom> factors = new TreeSet<>();
        polynomial.terms().keySet().stream().filter(it -> it.degree() > 1).forEach(it -> factors.addAll(it.factors()));
        return factors;
    }

    /** Cases for a wrong product: the sign of what a factor multiplies, or of the factor, or else the factor's value. */
    List<Prop> casesForProduct() {
        Set<Polynomial> subjects = new LinkedHashSet<>();
        List<Polynomial> single = new ArrayList<>();
        for (Fact fact : reduced) {
            if (breaks(fact, relaxation::productOf)) {
                for (Atom factor : factorsIn(fact.polynomial())) {
                    Polynomial cofactor = fact.polynomial().cofactor(factor);
                    (cofactor.withoutConstant().terms().size() > 1 ? subjects : single).add(cofactor);
                    single.add(Polynomial.of(factor));
                }
            }
        }
        subjects.addAll(single);
        for (Polynomial subject : subjects) {
            List<Prop> cases = around(subject, 0);
            if (isOpen(cases)) {
                return cases;
            }
        }
        List<Prop> best = List.of();
        double smallest = Double.MAX_VALUE;
        for (Monomial product : current) {
            for (Atom factor : isWrong(product) ? product.factors() : List.<Atom>of()) {
                double value = relaxation.valueOf(Monomial.of(factor));
                List<Prop> cases = around(Polynomial.of(factor), Math.round(value));
                if (Math.abs(value) < smallest && isOpen(cases)) {
                    best = cases;
                    smallest = Math.abs(value);
                }
            }
        }
        return best;
    }

    private static List<Prop> around(Polynomial subject, long value) {
        Polynomial point = Polynomial.of(BigInteger.valueOf(value));
        return List.of(
                Prop.equal(subject, point),
                Prop.compare(subject, BinaryOperator.GREATER, point),
                Prop.compare(subject, BinaryOperator.LESS, point));
    }

    private boolean isOpen(List<Prop> cases) {
        return cases.stream()
                        .filter(it -> !it.isFalse() && relaxation.refutation(table.translate(it)) == null)
                        .count()
                > 1;
    }

    /** Cases for the first atom whose value is a fraction, the one towards zero first. */
    List<Prop> casesForFraction() {
        for (Monomial monomial : relaxation.monomials()) {
            double value = relaxation.valueOf(monomial);
            if (current.contains(monomial) && Relaxation.differ(value, Math.rint(value))) {
                Prop below = Prop.atLeast(
                        Polynomial.of(BigInteger.valueOf((long) Math.floor(value))), Polynomial.of(monomial));
                return value > 0 ? List.of(below, below.not()) : List.of(below.not(), below);
            }
        }
        return List.of();
    }

    /** The right value of a function at arguments where the solution has a wrong one. */
    Optional<Prop> valueOfFunction() {
        for (Monomial monomial : relaxation.monomials()) {
            if (monomial.degree() == 1 && monomial.factors().getFirst().meaning() instanceof Atom.Applied it) {
                Prop isThere = Prop.of(true);
                List<BigInteger> point = new ArrayList<>();
                for (Polynomial argument : it.arguments()) {
                    point.add(valueOf(argument));
                    isThere = isThere.and(Prop.equal(argument, Polynomial.of(point.getLast())));
                }
                Optional<BigInteger> value = Functions.ifSmall(it.function(), point, MAX_POINT_BITS);
                if (value.isPresent() && Relaxation.differ(value.get().doubleValue(), relaxation.valueOf(monomial))) {
                    return Optional.of(isThere.and(Prop.equal(Polynomial.of(monomial), Polynomial.of(value.get())))
                            .or(isThere.not()));
                }
            }
        }
        return Optional.empty();
    }

    private BigInteger valueOf(Polynomial polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
            sum = sum.add(term.getValue().multiply(BigInteger.valueOf(Math.round(relaxation.valueOf(term.getKey())))));
        }
        return sum;
    }
}
