package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves the equations among some facts, and rewrites the rest with the solutions. That shows what the simplex cannot
 * see: that two products are the same, or that a number cannot be both even and odd.
 */
final class Equations {
    private static final int MAX_TERMS = 150;
    private static final int MAX_DEGREE = 10;
    private static final int MAX_REWRITES = 200;

    /** Replaces {@code lead} by what the equation makes it. */
    private record Rule(Monomial lead, Fact equation) {}

    /** {@code scale × original = result}, with a positive scale. */
    private record Rewritten(BigInteger scale, Polynomial result, BitSet reasons) {}

    private final Deadline deadline;
    private final List<Rule> rules = new ArrayList<>();
    private List<Fact> unsolved = new ArrayList<>();

    Equations(List<Fact> facts, Deadline deadline) {
        this.deadline = deadline;
        unsolved.addAll(facts);
        while (solveFor(true) || joinOpposites() || solveFor(false)) {
            deadline.check();
        }
        // What is left has no atom standing alone. Its rules go from higher monomials to lower, so they end.
        for (Fact fact : unsolved) {
            Fact reduced = fact.isEquation() ? reduce(fact) : fact;
            if (reduced.isEquation() && !reduced.polynomial().isConstant()) {
                rules.add(new Rule(reduced.polynomial().terms().firstKey(), reduced));
            }
        }
        unsolved.replaceAll(fact -> fact.isEquation() ? fact : reduce(fact).tightened());
    }

    /** The inequalities, and the equations that give no atom's value, in terms of the atoms that are left. */
    List<Fact> unsolved() {
        return unsolved;
    }

    List<Fact> solved() {
        return rules.stream().map(Rule::equation).toList();
    }

    /** That the monomial equals its rewritten form. */
    Fact identity(Monomial monomial) {
        Rewritten it = rewrite(Polynomial.of(monomial), new BitSet());
        return new Fact(Polynomial.of(monomial, it.scale()).minus(it.result()), true, it.reasons());
    }

    private boolean solveFor(boolean needsUnit) {
        int before = rules.size();
        List<Fact> left = new ArrayList<>();
        for (Fact fact : unsolved) {
            Fact reduced = fact.isEquation() ? reduce(fact) : fact;
            Monomial alone = reduced.isEquation() ? standingAlone(reduced.polynomial(), needsUnit) : null;
            if (alone != null) {
                rules.add(new Rule(alone, reduced));
            } else if (!reduced.polynomial().equals(Polynomial.ZERO)) {
                left.add(reduced);
            }
        }
        unsolved = left;
        return rules.size() > before;
    }

    /** The latest atom that occurs only once, and not in a product. */
    private static @Nullable Monomial standingAlone(Polynomial polynomial, boolean needsUnit) {
        List<Atom> atoms = polynomial.atoms();
        BigInteger content = polynomial.content().abs();
        Monomial found = null;
        for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
            List<Atom> factors = term.getKey().factors();
            if (factors.size() == 1
                    && atoms.indexOf(factors.getFirst()) == atoms.lastIndexOf(factors.getFirst())
                    && (!needsUnit || term.getValue().abs().equals(content))) {
                found = term.getKey();
            }
        }
        return found;
    }

    /** Makes an equation of {@code p >= 0} and {@code -p >= 0}. */
    private boolean joinOpposites() {
        List<Fact> kept = new ArrayList<>();
        Map<Polynomial, Fact> inequalities = new LinkedHashMap<>();
        boolean hasJoined = false;
        for (Fact original : unsolved) {
            Fact fact = original.isEquation() ? original : reduce(original).tightened();
            Fact opposite = fact.isEquation()
                    ? null
                    : inequalities.remove(fact.polynomial().negate());
            if (opposite != null) {
                kept.add(new Fact(fact.polynomial(), true, Simplex.union(fact.reasons(), opposite.reasons())));
                hasJoined = true;
            } else if (fact.isEquation()
                    || (fact.polynomial().isConstant() && fact.prop().isFalse())) {
                kept.add(fact);
            } else if (!fact.polynomial().isConstant()) {
                inequalities.putIfAbsent(fact.polynomial(), fact);
            }
        }
        kept.addAll(inequalities.values());
        unsolved = kept;
        return hasJoined;
    }

    private Fact reduce(Fact fact) {
        Rewritten it = rewrite(fact.polynomial(), fact.reasons());
        return new Fact(it.result(), fact.isEquation(), it.reasons());
    }

    private Rewritten rewrite(Polynomial original, BitSet reasons) {
        deadline.check();
        Rewritten current = new Rewritten(BigInteger.ONE, original, reasons);
        for (int i = 0; i < MAX_REWRITES; i++) {
            Rewritten next = step(current);
            if (next == null
                    || next.result().terms().size() > MAX_TERMS
                    || next.result().degree() > MAX_DEGREE) {
                break;
            }
            current = next;
        }
        return current;
    }

    private @Nullable Rewritten step(Rewritten current) {
        for (Rule rule : rules) {
            for (Map.Entry<Monomial, BigInteger> term : current.result().terms().entrySet()) {
                if (term.getKey().isMultipleOf(rule.lead())) {
                    Polynomial zero = rule.equation().polynomial();
                    BigInteger lead = zero.terms().getOrDefault(rule.lead(), BigInteger.ONE);
                    BigInteger scale = lead.abs().divide(lead.gcd(term.getValue()));
                    Polynomial multiple = Polynomial.of(
                            term.getKey().over(rule.lead()),
                            term.getValue().multiply(scale).divide(lead));
                    return new Rewritten(
                            current.scale().multiply(scale),
                            current.result().times(scale).minus(zero.times(multiple)),
                            Simplex.union(current.reasons(), rule.equation().reasons()));
                }
            }
        }
        return null;
    }
}
