package mini.semantics.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;

/** The textbook ways from a postcondition to an invariant. */
final class Generalisations {
    private static final int MAX_VARIABLES = 8;
    private static final Assertion ONE = new Assertion.Num(BigInteger.ONE, Span.NONE);

    private final List<Assertion> changing;

    Generalisations(Loop loop) {
        this.changing = named(loop.changing());
    }

    private static List<Assertion> named(List<String> names) {
        return names.stream()
                .limit(MAX_VARIABLES)
                .<Assertion>map(Assertion.Var::new)
                .toList();
    }

    /** Replaces a variable by a counter: {@code f = i!} for {@code f = n!}. */
    List<Assertion> withCounter(Assertion goal) {
        List<Assertion> found = new ArrayList<>();
        for (String name :
                Assertions.variables(goal).stream().limit(MAX_VARIABLES).toList()) {
            for (Assertion counter : changing) {
                for (Assertion value : List.of(
                        counter,
                        new Assertion.Binary(BinaryOperator.SUBTRACT, counter, ONE),
                        new Assertion.Binary(BinaryOperator.ADD, counter, ONE),
                        new Assertion.Binary(BinaryOperator.SUBTRACT, new Assertion.Var(name), counter))) {
                    found.add(withStepsCancelled(Assertions.substitute(goal, Map.of(name, value))));
                }
            }
        }
        return found;
    }

    /** Writes {@code i} for {@code i - 1 + 1} and {@code i + 1 - 1}. */
    private static Assertion withStepsCancelled(Assertion assertion) {
        if (assertion instanceof Assertion.Binary outer
                && outer.left() instanceof Assertion.Binary inner
                && step(outer) * step(inner) == -1) {
            return withStepsCancelled(inner.left());
        }
        return assertion.withChildren(assertion.children().stream()
                .map(Generalisations::withStepsCancelled)
                .toList());
    }

    private static int step(Assertion.Binary term) {
        boolean isByOne =
                term.right() instanceof Assertion.Num number && number.value().equals(BigInteger.ONE);
        return switch (term.operator()) {
            case ADD -> isByOne ? 1 : 0;
            case SUBTRACT -> isByOne ? -1 : 0;
            default -> 0;
        };
    }

    /** Says that what is done and what is left make up the result: {@code r * b^e = x^n}, {@code gcd(a, b) = gcd(A, B)}. */
    List<Assertion> withWorkLeft(Assertion goal) {
        List<Assertion> found = new ArrayList<>();
        for (Assertion result : Assertions.parts(goal)) {
            boolean isRemainder = result instanceof Assertion.Binary it && it.operator() == BinaryOperator.REMAINDER;
            if (result instanceof Assertion.Call || isRemainder) {
                for (Assertion left : onOtherArguments(result)) {
                    found.add(new Assertion.Binary(BinaryOperator.EQUAL, left, result));
                    for (Assertion done : changing) {
                        found.add(new Assertion.Binary(BinaryOperator.EQUAL, done, left));
                        found.add(new Assertion.Binary(
                                BinaryOperator.EQUAL,
                                new Assertion.Binary(BinaryOperator.MULTIPLY, done, left),
                                result));
                    }
                }
            }
        }
        return found;
    }

    private List<Assertion> onOtherArguments(Assertion application) {
        List<Assertion> found = new ArrayList<>();
        List<Assertion> arguments = application.children();
        for (Assertion first : choices(arguments.getFirst())) {
            if (arguments.size() == 1) {
                found.add(application.withChildren(List.of(first)));
            } else {
                choices(arguments.getLast())
                        .forEach(second -> found.add(application.withChildren(List.of(first, second))));
            }
        }
        return found;
    }

    private List<Assertion> choices(Assertion argument) {
        List<Assertion> choices = new ArrayList<>(changing);
        choices.add(argument);
        return choices;
    }
}
