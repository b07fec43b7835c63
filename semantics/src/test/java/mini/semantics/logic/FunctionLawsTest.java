package mini.semantics.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mini.syntax.assertion.MathFunction;
import mini.syntax.tree.BinaryOperator;
import org.junit.jupiter.api.Test;

/** A false law would prove false triples, so each is tried on all small numbers. */
class FunctionLawsTest {
    private final Atoms atoms = new Atoms();
    private final Polynomial a = atoms.unknown("a");
    private final Polynomial b = atoms.unknown("b");
    private final Polynomial c = atoms.unknown("c");
    private final Polynomial d = atoms.unknown("d");

    @Test
    void gcd() {
        Polynomial gcd = apply(MathFunction.GCD, a, b);
        allHold(
                gcd,
                apply(MathFunction.GCD, c, d),
                atoms.apply(BinaryOperator.REMAINDER, b, a),
                atoms.apply(BinaryOperator.REMAINDER, c, d),
                atoms.apply(BinaryOperator.REMAINDER, a, gcd));
    }

    @Test
    void powersOfTwoBases() {
        allHold(apply(MathFunction.POWER, a, b), apply(MathFunction.POWER, c, d));
    }

    @Test
    void powersOfOneBase() {
        allHold(apply(MathFunction.POWER, a, b), apply(MathFunction.POWER, a, c), apply(MathFunction.POWER, a, d));
    }

    @Test
    void factorials() {
        allHold(
                apply(MathFunction.FACTORIAL, a),
                apply(MathFunction.FACTORIAL, b),
                apply(MathFunction.FACTORIAL, a.plus(Polynomial.of(BigInteger.TWO))));
    }

    @Test
    void quotients() {
        Definitions definitions = new Definitions();
        definitions.include(
                Prop.equal(atoms.apply(BinaryOperator.DIVIDE, a, b), b.times(c).plus(b.times(d))));
        assertThat(definitions.lemmas()).hasSize(2);
        allHold(Stream.concat(definitions.lemmas().stream(), definitions.exact().stream())
                .toList());
    }

    @Test
    void remaindersByOneDivisor() {
        divisionLawsHold(remainder(a, d), remainder(b, d), remainder(c, d));
    }

    @Test
    void remaindersOfEqualAndOppositeOperands() {
        divisionLawsHold(
                remainder(a, b),
                remainder(c, d),
                remainder(a.negate(), d),
                remainder(c, b.negate()),
                remainder(a.negate(), b.negate()));
    }

    @Test
    void aRemainderOfARemainder() {
        divisionLawsHold(remainder(a, d), remainder(b, d), remainder(remainder(a, b), d));
    }

    private Polynomial remainder(Polynomial dividend, Polynomial divisor) {
        return atoms.apply(BinaryOperator.REMAINDER, dividend, divisor);
    }

    private void divisionLawsHold(Polynomial... terms) {
        List<Prop> laws = DivisionLaws.about(Atom.under(List.of(terms)), List.of());
        assertThat(laws).hasSizeGreaterThan(9);
        allHold(laws);
    }

    private Polynomial apply(MathFunction function, Polynomial... arguments) {
        return atoms.apply(function, List.of(arguments));
    }

    private void allHold(Polynomial... terms) {
        List<Prop> laws = FunctionLaws.about(List.copyOf(Atom.under(List.of(terms))));
        assertThat(laws).hasSizeGreaterThan(10);
        allHold(laws);
    }

    private void allHold(List<Prop> laws) {
        for (int point = 0; point < 10_000; point++) {
            Map<String, BigInteger> values = new HashMap<>();
            int digits = point;
            for (String name : List.of("a", "b", "c", "d")) {
                values.put(name, BigInteger.valueOf(digits % 10 - 4));
                digits /= 10;
            }
            assertThat(Model.of(atoms, values).satisfies(laws))
                    .as("at %s", values)
                    .isTrue();
        }
    }
}
