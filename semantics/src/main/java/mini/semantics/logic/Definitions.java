package mini.semantics.logic;

import static mini.semantics.logic.Polynomial.ONE;
import static mini.semantics.logic.Polynomial.ZERO;
import static mini.semantics.logic.Prop.atLeast;
import static mini.semantics.logic.Prop.equal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mini.syntax.text.Cancellation;

/**
 * What the atoms of some claims mean, said by comparisons alone. All of it holds whatever the unknowns are, but for the
 * witnesses of quantifiers, which nothing else mentions. So adding it keeps claims satisfiable that were.
 */
final class Definitions {
    private static final int MAX_INSTANCES = 120;
    private static final int ROUNDS = 3;

    private final Set<Atom> seen = new LinkedHashSet<>();
    private final Set<Monomial> products = new LinkedHashSet<>();
    private final ArrayDeque<Prop> pending = new ArrayDeque<>();
    private final List<Prop> exact = new ArrayList<>();
    private final Set<Atom> assumed = new LinkedHashSet<>();
    private final Set<Atom> denied = new HashSet<>();
    private final List<Polynomial> witnesses = new ArrayList<>();
    private final Set<Prop> instances = new LinkedHashSet<>();

    void include(Prop claim) {
        pending.add(claim);
        while (!pending.isEmpty()) {
            Cancellation.poll();
            visit(pending.pop());
        }
    }

    private void visit(Prop prop) {
        if (prop instanceof Prop.Junction junction) {
            junction.parts().forEach(this::visit);
        } else if (prop instanceof Prop.Comparison comparison) {
            comparison.left().terms().keySet().stream()
                    .filter(it -> it.degree() == 2)
                    .forEach(products::add);
            for (Atom atom : comparison.left().atoms()) {
                if (atom.meaning() instanceof Atom.ForAll statement) {
                    quantified(atom, statement, comparison);
                } else {
                    define(atom);
                }
            }
        }
    }

    /** The definitions of divisions, conditional terms, {@code abs}, {@code min} and {@code max}, and the witnesses. */
    List<Prop> exact() {
        instantiate();
        return exact;
    }

    /** Some of the infinitely many things that hold of the other functions and of universal statements. */
    List<Prop> lemmas() {
        instantiate();
        List<Prop> lemmas = new ArrayList<>(instances);
        lemmas.addAll(FunctionLaws.about(List.copyOf(seen)));
        lemmas.addAll(DivisionLaws.about(seen, products));
        return lemmas;
    }

    private void add(Prop definition) {
        exact.add(definition);
        pending.add(definition);
    }

    private void define(Atom atom) {
        if (!seen.add(atom)) {
            return;
        }
        Polynomial self = Polynomial.of(atom);
        switch (atom.meaning()) {
            case Atom.Unknown _, Atom.ForAll _ -> {}
            case Atom.Quotient(Polynomial a, Polynomial b) ->
                define(atom.owner().atom(new Atom.Remainder(a, b)));
            case Atom.Remainder(Polynomial a, Polynomial b) ->
                division(a, b, Polynomial.of(atom.owner().atom(new Atom.Quotient(a, b))), self);
            case Atom.Folded(Polynomial value) -> add(equal(self, value));
            case Atom.Choice(Prop condition, Polynomial value) -> either(condition, self, value, ZERO);
            case Atom.Applied(var function, var arguments) -> {
                Polynomial a = arguments.getFirst();
                Polynomial b = arguments.getLast();
                switch (function) {
                    case ABS -> either(atLeast(a, ZERO), self, a, a.negate());
                    case MAX -> either(atLeast(a, b), self, a, b);
                    case MIN -> either(atLeast(a, b), self, b, a);
                    case GCD, POWER, FACTORIAL ->
                        arguments.forEach(it -> it.atoms().forEach(this::define));
                }
            }
        }
    }

    private void either(Prop condition, Polynomial self, Polynomial yes, Polynomial no) {
        add(condition.and(equal(self, yes)).or(condition.not().and(equal(self, no))));
    }

    /** The remainder is smaller than the divisor and has the sign of the dividend. */
    private void division(Polynomial a, Polynomial b, Polynomial quotient, Polynomial remainder) {
        Prop divides = equal(a, b.times(quotient).plus(remainder));
        if (b.isConstant() && a.isAlwaysMultipleOf(b.constantTerm())) {
            add(divides.and(equal(remainder, ZERO)));
            return;
        }
        Prop byZero = Prop.all(List.of(equal(b, ZERO), equal(quotient, ZERO), equal(remainder, ZERO)));
        add(byZero.or(divides.and(isSmaller(remainder, b).or(isSmaller(remainder, b.negate())))));
        add(atLeast(a, ZERO).implies(atLeast(remainder, ZERO)));
        add(atLeast(ZERO, a).implies(atLeast(ZERO, remainder)));
    }

    private static Prop isSmaller(Polynomial remainder, Polynomial size) {
        Polynomial most = size.minus(ONE);
        return atLeast(most, ZERO).and(atLeast(most, remainder)).and(atLeast(remainder, most.negate()));
    }

    /** A statement that a claim needs true gets instances, and one that a claim needs false gets a witness. */
    private void quantified(Atom atom, Atom.ForAll statement, Prop.Comparison use) {
        Polynomial self = Polynomial.of(atom);
        if (seen.add(atom)) {
            exact.add(atLeast(self, ZERO).and(atLeast(ONE, self)));
            Set<String> bound = Quantifiers.binders(statement);
            for (Atom inner : Atom.within(List.of(statement.body()))) {
                if (inner.meaning() instanceof Atom.Unknown(String name) && !bound.contains(name)) {
                    seen.add(inner);
                }
            }
        }
        if (use.values().contains(BigInteger.ONE)) {
            assumed.add(atom);
        }
        if (use.values().contains(BigInteger.ZERO) && denied.add(atom)) {
            witnesses.add(atom.owner().unknown("witness@" + atom.number()));
            Prop fails = Quantifiers.instance(statement, witnesses.getLast()).not();
            exact.add(atLeast(self, ONE).or(fails));
            pending.add(fails);
        }
    }

    private void instantiate() {
        for (int round = 0; round < ROUNDS; round++) {
            for (Atom atom : List.copyOf(assumed)) {
                List<Polynomial> values = new ArrayList<>(witnesses);
                values.addAll(Quantifiers.boundaries((Atom.ForAll) atom.meaning()));
                values.forEach(value -> instantiate(atom, value));
            }
        }
    }

    /** Also tries every unknown and its neighbours. Says whether there was anything to try them on. */
    boolean instantiateWidely() {
        List<Polynomial> unknowns = seen.stream()
                .filter(atom -> atom.meaning() instanceof Atom.Unknown)
                .map(Polynomial::of)
                .toList();
        for (Polynomial offset : List.of(ZERO, ONE, ONE.negate())) {
            for (Atom atom : List.copyOf(assumed)) {
                instantiate(atom, offset);
                unknowns.forEach(unknown -> instantiate(atom, unknown.plus(offset)));
            }
        }
        return !assumed.isEmpty();
    }

    private void instantiate(Atom atom, Polynomial value) {
        if (instances.size() < MAX_INSTANCES) {
            Prop instance = Quantifiers.instance((Atom.ForAll) atom.meaning(), value);
            if (!instance.isTrue()
                    && instances.add(atLeast(ZERO, Polynomial.of(atom)).or(instance))) {
                include(instance);
            }
        }
    }

    /** Adds an instance for each statement that is false in the model. Says whether any is new. */
    boolean instantiateAgainst(Model model) {
        int before = instances.size();
        try {
            for (Atom atom : List.copyOf(assumed)) {
                Quantifiers.counterexample((Atom.ForAll) atom.meaning(), model)
                        .ifPresent(value -> instantiate(atom, Polynomial.of(value)));
            }
        } catch (Model.Undetermined _) {
            // The instances so far still hold.
        }
        return instances.size() > before;
    }
}
