package mini.semantics.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.semantics.value.Operations;

/** Values for the unknowns, and so for every formula. An unknown without one is zero, as is what is undefined. */
public final class Model {
    /** A number is too large to compute, or a quantifier could not be decided. */
    public static final class Undetermined extends RuntimeException {
        public Undetermined() {
            super(null, null, false, false);
        }
    }

    private final Map<Atom, BigInteger> values;

    Model(Map<Atom, BigInteger> values) {
        this.values = new HashMap<>(values);
    }

    public static Model of(Atoms atoms, Map<String, BigInteger> named) {
        Model model = new Model(Map.of());
        named.forEach((name, value) -> model.values.put(atoms.atom(new Atom.Unknown(name)), value));
        return model;
    }

    public BigInteger valueOf(Polynomial polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
            BigInteger product = term.getValue();
            for (Atom factor : term.getKey().factors()) {
                product = Functions.product(product, valueOf(factor));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    BigInteger valueOf(Atom atom) {
        BigInteger value = values.get(atom);
        if (value == null) {
            value = switch (atom.meaning()) {
                case Atom.Unknown _ -> BigInteger.ZERO;
                case Atom.Quotient(Polynomial a, Polynomial b) ->
                    valueOf(b).signum() == 0 ? BigInteger.ZERO : valueOf(a).divide(valueOf(b));
                case Atom.Remainder(Polynomial a, Polynomial b) ->
                    valueOf(b).signum() == 0 ? BigInteger.ZERO : valueOf(a).remainder(valueOf(b));
                case Atom.Choice(Prop condition, Polynomial chosen) ->
                    holds(condition) ? valueOf(chosen) : BigInteger.ZERO;
                case Atom.Folded(Polynomial folded) -> valueOf(folded);
                case Atom.Applied it ->
                    Functions.apply(
                            it.function(),
                            it.arguments().stream().map(this::valueOf).toList());
                case Atom.ForAll it ->
                    Quantifiers.counterexample(it, this).isEmpty() ? BigInteger.ONE : BigInteger.ZERO;
            };
            values.put(atom, value);
        }
        return value;
    }

    public boolean holds(Prop prop) {
        if (prop instanceof Prop.Comparison it) {
            return Operations.holds(it.operator(), valueOf(it.left()).compareTo(it.right()));
        }
        Prop.Junction junction = (Prop.Junction) prop;
        for (Prop part : junction.parts()) {
            if (holds(part) != junction.needsAll()) {
                return !junction.needsAll();
            }
        }
        return junction.needsAll();
    }

    /** Whether they all certainly hold. */
    public boolean satisfies(List<Prop> claims) {
        try {
            return holds(new Prop.Junction(true, claims));
        } catch (Undetermined _) {
            return false;
        }
    }
}
