package mini.semantics.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.semantics.value.State;
import mini.syntax.parse.Trees;
import mini.syntax.tree.Expr;

/** Starting states worth a run: the smallest first, then those around the numbers that the programs mention. */
final class Starts {
    private static final int SMALLEST = 3_000;
    private static final int MIXED = 1_000;
    private static final int FARTHEST = 300;

    private Starts() {}

    static Stream<State> of(List<String> names, List<AnnotatedProgram> subjects) {
        Stream<List<BigInteger>> small = IntStream.rangeClosed(0, FARTHEST)
                .boxed()
                .flatMap(sum -> withSum(names.size(), sum))
                .limit(SMALLEST);
        List<BigInteger> numbers = numbersAround(subjects);
        SplittableRandom random = new SplittableRandom(0);
        Stream<List<BigInteger>> mixed = Stream.generate(() -> names.stream()
                        .map(_ -> numbers.get(random.nextInt(numbers.size())))
                        .toList())
                .limit(MIXED);
        return Stream.concat(small, mixed).distinct().map(values -> state(names, values));
    }

    /** The tuples whose magnitudes add up to {@code sum}. */
    private static Stream<List<BigInteger>> withSum(int length, int sum) {
        List<List<BigInteger>> tuples = new ArrayList<>();
        fill(new ArrayList<>(), length, sum, tuples);
        return tuples.stream();
    }

    private static void fill(List<BigInteger> prefix, int length, int sum, List<List<BigInteger>> tuples) {
        if (prefix.size() == length) {
            if (sum == 0) {
                tuples.add(List.copyOf(prefix));
            }
            return;
        }
        int least = prefix.size() == length - 1 ? sum : 0;
        for (int size = sum; size >= least && tuples.size() < SMALLEST; size--) {
            for (int value : size == 0 ? List.of(0) : List.of(size, -size)) {
                prefix.add(BigInteger.valueOf(value));
                fill(prefix, length, sum - size, tuples);
                prefix.removeLast();
            }
        }
    }

    private static List<BigInteger> numbersAround(List<AnnotatedProgram> subjects) {
        Stream<BigInteger> literals = subjects.stream()
                .flatMap(subject -> Stream.concat(
                        Stream.of(subject.precondition(), subject.postcondition()),
                        Trees.commands(subject.body()).stream()
                                .flatMap(command -> Trees.ownExpressions(command).stream())))
                .flatMap(expr -> Trees.subexpressions(expr).stream())
                .flatMap(expr -> expr instanceof Expr.Num number ? Stream.of(number.value()) : Stream.empty());
        return Stream.concat(literals, Stream.of(0, 3, -3, 7).map(BigInteger::valueOf))
                .flatMap(number -> Stream.of(number, number.add(BigInteger.ONE), number.subtract(BigInteger.ONE)))
                .distinct()
                .toList();
    }

    private static State state(List<String> names, List<BigInteger> values) {
        State state = State.EMPTY;
        for (int i = 0; i < names.size(); i++) {
            state = state.with(names.get(i), values.get(i));
        }
        return state;
    }
}
