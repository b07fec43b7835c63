package mini.semantics.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mini.semantics.generate.RandomChoices;
import mini.semantics.value.State;

/** Assertions as text, each with a meaning that owes nothing to the parser or to the evaluators under test. */
final class RandomAssertions {
    enum Theory {
        LINEAR,
        /** With coefficients at which the solver's {@code long}s overflow. */
        HUGE,
        POLYNOMIAL,
        DIVISION,
        FUNCTIONS,
        QUANTIFIERS
    }

    /** {@code truth} throws {@link ArithmeticException} where the assertion fails. */
    record Formula(String text, Predicate<State> truth) {
        boolean holds(State state) {
            try {
                return truth.test(state);
            } catch (ArithmeticException _) {
                return false;
            }
        }

        Formula and(Formula other) {
            return new Formula("(" + text + " && " + other.text + ")", truth.and(other.truth));
        }
    }

    private record Term(String text, Function<State, BigInteger> value) {}

    private final RandomChoices random;
    private final Theory theory;
    private final List<String> names;

    RandomAssertions(RandomChoices random, Theory theory, List<String> names) {
        this.random = random;
        this.theory = theory;
        this.names = new ArrayList<>(names);
    }

    Formula formula(int depth) {
        if (depth == 0) {
            return comparison();
        } else if (theory == Theory.QUANTIFIERS && random.oneIn(2)) {
            return quantified(depth);
        }
        Formula p = formula(depth - 1);
        Formula q = formula(random.below(depth));
        return switch (random.below(5)) {
            case 0 -> p.and(q);
            case 1 -> joined(p, "||", q, p.truth.or(q.truth));
            case 2 -> joined(p, "=>", q, p.truth.negate().or(q.truth));
            case 3 -> joined(p, "<=>", q, state -> p.truth.test(state) == q.truth.test(state));
            default -> new Formula("(not " + p.text + ")", p.truth.negate());
        };
    }

    private static Formula joined(Formula p, String connective, Formula q, Predicate<State> truth) {
        return new Formula("(" + p.text + " " + connective + " " + q.text + ")", truth);
    }

    /** The bounds make it possible to try every value. */
    private Formula quantified(int depth) {
        String name = random.oneIn(4) ? "k" : "k" + depth;
        String limit = random.pick(names);
        if (limit.equals(name)) {
            return comparison();
        }
        names.add(name);
        Formula body = formula(depth - 1);
        names.removeLast();
        Function<State, List<State>> cases =
                state -> IntStream.range(-2, state.get(limit).orElseThrow().intValueExact())
                        .mapToObj(k -> state.with(name, BigInteger.valueOf(k)))
                        .toList();
        String range = name + ". -2 <= " + name + " < " + limit;
        return random.oneIn(2)
                ? new Formula(
                        "(forall " + range + " => " + body.text + ")",
                        state -> cases.apply(state).stream().allMatch(body::holds))
                : new Formula(
                        "(exists " + range + " && " + body.text + ")",
                        state -> cases.apply(state).stream().anyMatch(body::holds));
    }

    private Formula comparison() {
        Term a = term(2);
        Term b = term(1);
        int choice = random.below(6);
        IntPredicate accepts = List.<IntPredicate>of(
                        c -> c < 0, c -> c <= 0, c -> c > 0, c -> c >= 0, c -> c == 0, c -> c != 0)
                .get(choice);
        return new Formula(
                "(" + a.text + " " + List.of("<", "<=", ">", ">=", "=", "!=").get(choice) + " " + b.text + ")",
                state -> accepts.test(a.value.apply(state).compareTo(b.value.apply(state))));
    }

    private Term term(int depth) {
        if (depth == 0 || random.oneIn(5)) {
            String name = random.pick(names);
            return random.oneIn(4)
                    ? number()
                    : new Term(name, state -> state.get(name).orElseThrow());
        }
        Term a = term(depth - 1);
        Term b = term(depth - 1);
        return switch (random.below(5)) {
            case 0 -> applied("(%s + %s)", a, b, BigInteger::add);
            case 1 -> applied("(%s - %s)", a, b, BigInteger::subtract);
            case 2 -> applied("(%s * %s)", number(), a, BigInteger::multiply);
            default -> ofTheory(a, b);
        };
    }

    private Term ofTheory(Term a, Term b) {
        return switch (theory) {
            case LINEAR, HUGE, QUANTIFIERS -> applied("(%s + %s)", a, number(), BigInteger::add);
            case POLYNOMIAL -> applied("(%s * %s)", a, b, BigInteger::multiply);
            case DIVISION -> {
                Term divisor = random.oneIn(2) ? number() : b;
                yield random.oneIn(2)
                        ? applied("(%s / %s)", a, divisor, BigInteger::divide)
                        : applied("(%s %% %s)", a, divisor, BigInteger::remainder);
            }
            case FUNCTIONS ->
                switch (random.below(6)) {
                    case 0 -> applied("abs(%s)", a, a, (x, _) -> x.abs());
                    case 1 -> applied("min(%s, %s)", a, b, BigInteger::min);
                    case 2 -> applied("max(%s, %s)", a, b, BigInteger::max);
                    case 3 -> applied("gcd(%s, %s)", a, b, BigInteger::gcd);
                    case 4 -> applied("(%s^%s)", a, term(0), (x, n) -> x.pow(n.intValueExact()));
                    default -> applied("(%s!)", term(0), number(), (n, _) -> factorial(n));
                };
        };
    }

    private static BigInteger factorial(BigInteger n) {
        if (n.signum() < 0) {
            throw new ArithmeticException();
        }
        return n.signum() == 0 ? BigInteger.ONE : n.multiply(factorial(n.subtract(BigInteger.ONE)));
    }

    private Term number() {
        BigInteger small = BigInteger.valueOf(random.below(9) - 3);
        BigInteger value = theory == Theory.HUGE && random.oneIn(3)
                ? small.add(BigInteger.TWO.pow(random.pick(List.of(30, 31, 53, 61, 62, 63))))
                : small;
        return new Term("(" + value + ")", _ -> value);
    }

    private static Term applied(String form, Term a, Term b, BinaryOperator<BigInteger> function) {
        return new Term(
                form.formatted(a.text, b.text), state -> function.apply(a.value.apply(state), b.value.apply(state)));
    }
}
