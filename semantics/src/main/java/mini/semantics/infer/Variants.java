package mini.semantics.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Readback;
import mini.semantics.logic.Replacement;
import mini.syntax.assertion.MathFunction;

/** Guesses at a variant: the distance to the bound of a comparison, a variable, or a sum or difference of two. */
final class Variants {
    private static final int MAX_GUESSES = 10;

    private Variants() {}

    /** The likeliest first, and only those that fall on every turn that the runs showed. */
    static List<Polynomial> guesses(Loop loop, Literals literals, Atoms atoms) {
        List<Polynomial> all = new ArrayList<>();
        List<Polynomial> ofTest =
                distances(loop.test().comparisons().filter(Readback::isPlain).toList());
        all.addAll(ofTest);
        loop.changing().forEach(name -> all.add(atoms.unknown(name)));
        all.addAll(literals.pairs(true));
        literals.pairs(false).forEach(difference -> all.addAll(List.of(difference.negate(), difference)));
        all.addAll(distances(literals.mentioned()));
        ofTest.forEach(one -> ofTest.forEach(other -> all.add(one.plus(other))));
        ofTest.forEach(distance -> all.add(atoms.apply(MathFunction.ABS, List.of(distance))));
        all.sort(Comparator.comparing(guess -> !guess.isLinear()));
        List<List<Model>> turns = loop.samples().turns().stream()
                .map(turn -> List.of(
                        Model.of(atoms, turn.before().toMap()),
                        Model.of(atoms, turn.after().toMap())))
                .toList();
        return all.stream()
                .distinct()
                .filter(guess -> loop.variables().containsAll(guess.unknowns()))
                .filter(guess -> turns.stream().allMatch(turn -> falls(guess, turn.getFirst(), turn.getLast())))
                .limit(MAX_GUESSES)
                .toList();
    }

    private static List<Polynomial> distances(List<Prop.Comparison> comparisons) {
        List<Polynomial> found = new ArrayList<>();
        for (Prop.Comparison comparison : comparisons) {
            Polynomial excess = comparison.left().minus(Polynomial.of(comparison.right()));
            found.addAll(
                    switch (comparison.operator()) {
                        case LESS, LESS_EQUAL -> List.of(excess.negate(), excess);
                        default -> List.of(excess, excess.negate());
                    });
        }
        return found;
    }

    private static boolean falls(Polynomial variant, Model before, Model after) {
        try {
            BigInteger value = before.valueOf(variant);
            return value.signum() >= 0 && after.valueOf(variant).compareTo(value) < 0;
        } catch (Model.Undetermined _) {
            return true;
        }
    }

    /** The ways in which it could fail to be a variant. */
    static List<Query> violations(Loop loop, Polynomial variant, Atoms atoms) {
        Polynomial before = new Replacement(atoms, loop.inside().values()).in(variant);
        Polynomial after = new Replacement(atoms, loop.end().values()).in(variant);
        return List.of(
                loop.inside()
                        .reached()
                        .and(Prop.atLeast(before, Polynomial.ZERO).not()),
                loop.end().reached().and(Prop.atLeast(after, before)));
    }
}
