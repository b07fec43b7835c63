package mini.semantics.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.assertion.MathFunction;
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
        boolean isQuantified = Assertions.parts(goal).stream().anyMatch(part -> part instanceof Assertion.Quantified);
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
                    if (isQuantified) {
                        found.add(withStepsCancelled(withBound(goal, name, value)));
                    }
                }
            }
        }
        return found;
    }

    /** Changes only the ranges of quantifiers: {@code forall k. 2 <= k < i => n % k != 0} for {@code k < n}. */
    private static Assertion withBound(Assertion assertion, String name, Assertion value) {
        if (assertion instanceof Assertion.Quantified it
                && !it.variable().equals(name)
                && !Assertions.variables(value).contains(it.variable())) {
            return it.withChildren(List.of(inRange(it.body(), it.variable(), Map.of(name, value))));
        }
        return assertion.withChildren(assertion.children().stream()
                .map(part -> withBound(part, name, value))
                .toList());
    }

    private static Assertion inRange(Assertion part, String bound, Map<String, Assertion> change) {
        if (!part.isFormula()) {
            return part;
        } else if (part.children().stream()
                .anyMatch(side -> side instanceof Assertion.Var it && it.name().equals(bound))) {
            return Assertions.substitute(part, change);
        }
        return part.withChildren(part.children().stream()
                .map(child -> inRange(child, bound, change))
                .toList());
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

    /** For a program that may compute a function that its assertions do not name, of some of these variables. */
    List<Assertion> withFunctions(List<String> fixed, boolean multiplies) {
        List<Assertion> inputs = named(fixed);
        List<Assertion> found = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Assertion a = inputs.get(i);
            if (multiplies) {
                Assertion factorial = call(MathFunction.FACTORIAL, a);
                found.addAll(withWorkLeft(factorial));
                changing.forEach(
                        done -> found.addAll(withCounter(new Assertion.Binary(BinaryOperator.EQUAL, done, factorial))));
            }
            for (Assertion b : inputs.subList(0, i)) {
                Assertion gcd = call(MathFunction.GCD, b, a);
                for (int j = 0; j < changing.size(); j++) {
                    for (Assertion x : changing.subList(0, j)) {
                        found.add(new Assertion.Binary(
                                BinaryOperator.EQUAL, call(MathFunction.GCD, x, changing.get(j)), gcd));
                    }
                }
                if (multiplies) {
                    found.addAll(withWorkLeft(call(MathFunction.POWER, a, b)));
                    found.addAll(withWorkLeft(call(MathFunction.POWER, b, a)));
                }
            }
        }
        return found;
    }

    private static Assertion call(MathFunction function, Assertion... arguments) {
        return new Assertion.Call(function, List.of(arguments), Span.NONE);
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
