package mini.semantics.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import mini.syntax.tree.BinaryOperator;

/** Q[x ↦ a]: puts polynomials in the place of unknowns. */
public final class Replacement {
    private final Atoms atoms;
    private final BiFunction<String, Atom, Polynomial> values;
    private final Map<Atom, Polynomial> done = new HashMap<>();

    public Replacement(Atoms atoms, Map<String, Polynomial> values) {
        this(atoms, (name, atom) -> values.getOrDefault(name, Polynomial.of(atom)));
    }

    Replacement(Atoms atoms, BiFunction<String, Atom, Polynomial> values) {
        this.atoms = atoms;
        this.values = values;
    }

    public Prop in(Prop prop) {
        return switch (prop) {
            case Prop.Comparison it
            when it.statement().isPresent() -> {
                Prop statement = atoms.forAll(
                        it.statement().get().name(), in(it.statement().get().body()));
                yield it.values().contains(BigInteger.ONE) ? statement : statement.not();
            }
            case Prop.Comparison it -> Prop.compare(in(it.left()), it.operator(), Polynomial.of(it.right()));
            case Prop.Junction it ->
                Prop.junction(it.needsAll(), it.parts().stream().map(this::in).toList());
        };
    }

    public Polynomial in(Polynomial polynomial) {
        Polynomial sum = Polynomial.ZERO;
        for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
            Polynomial product = Polynomial.of(term.getValue());
            for (Atom factor : term.getKey().factors()) {
                product = atoms.apply(BinaryOperator.MULTIPLY, product, in(factor));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private Polynomial in(Atom atom) {
        Polynomial result = done.get(atom);
        if (result == null) {
            result = switch (atom.meaning()) {
                case Atom.Unknown(String name) -> values.apply(name, atom);
                case Atom.Quotient(Polynomial a, Polynomial b) -> atoms.apply(BinaryOperator.DIVIDE, in(a), in(b));
                case Atom.Remainder(Polynomial a, Polynomial b) -> atoms.apply(BinaryOperator.REMAINDER, in(a), in(b));
                case Atom.Choice(Prop condition, Polynomial value) ->
                    atoms.choice(in(condition), in(value), Polynomial.ZERO);
                case Atom.Folded(Polynomial value) -> in(value);
                case Atom.Applied it ->
                    atoms.apply(
                            it.function(), it.arguments().stream().map(this::in).toList());
                case Atom.ForAll _ -> throw new IllegalArgumentException("a statement is not a term");
            };
            done.put(atom, result);
        }
        return result;
    }
}
