package mini.semantics.prove;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.parse.Trees;
import mini.syntax.text.Cancellation;

/** Starting states worth a run: the smallest first, then those around the numbers that the programs mention. */
final class Starts implements Iterator<State> {
    private static final int SMALLEST = 3_000;
    private static final int MIXED = 1_000;
    private static final int FARTHEST = 300;

    private final List<String> names;
    private final List<AnnotatedProgram> programs;
    private final Set<List<BigInteger>> made = new HashSet<>();
    private final ArrayDeque<List<BigInteger>> ready = new ArrayDeque<>();
    private int nextSum;
    private boolean hasMixed;

    Starts(List<String> names, List<AnnotatedProgram> programs) {
        this.names = names;
        this.programs = programs;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && nextSum <= FARTHEST && made.size() < SMALLEST) {
            fill(new ArrayList<>(), nextSum++);
        }
        if (ready.isEmpty() && !hasMixed) {
            hasMixed = true;
            List<BigInteger> numbers = numbersAround(programs);
            Random random = new Random(0);
            for (int i = 0; i < MIXED; i++) {
                offer(names.stream()
                        .map(_ -> numbers.get(random.nextInt(numbers.size())))
                        .toList());
            }
        }
        return !ready.isEmpty();
    }

    @Override
    public State next() {
        List<BigInteger> values = ready.remove();
        State state = State.EMPTY;
        for (int i = 0; i < names.size(); i++) {
            state = state.with(names.get(i), values.get(i));
        }
        return state;
    }

    private void offer(List<BigInteger> values) {
        Cancellation.poll();
        if (made.add(values)) {
            ready.add(values);
        }
    }

    /** The tuples that go on from the prefix with magnitudes that add up to {@code sum}. */
    private void fill(List<BigInteger> prefix, int sum) {
        if (prefix.size() == names.size()) {
            if (sum == 0) {
                offer(List.copyOf(prefix));
            }
            return;
        }
        int least = prefix.size() == names.size() - 1 ? sum : 0;
        for (int size = sum; size >= least && made.size() < SMALLEST; size--) {
            for (int value : size == 0 ? List.of(0) : List.of(size, -size)) {
                prefix.add(BigInteger.valueOf(value));
                fill(prefix, sum - size);
                prefix.removeLast();
            }
        }
    }

    static List<BigInteger> numbersIn(List<AnnotatedProgram> programs) {
        return programs.stream()
                .flatMap(program -> Stream.concat(
                        Stream.of(program.precondition(), program.postcondition()),
                        Trees.commands(program.body()).stream()
                                .flatMap(command -> Trees.ownExpressions(command).stream())
                                .map(Assertions::of)))
                .flatMap(assertion -> Assertions.parts(assertion).stream())
                .flatMap(part -> part instanceof Assertion.Num number ? Stream.of(number.value()) : Stream.empty())
                .distinct()
                .toList();
    }

    static List<BigInteger> numbersAround(List<AnnotatedProgram> programs) {
        return Stream.concat(
                        numbersIn(programs).stream(), Stream.of(0, 3, -3, 7).map(BigInteger::valueOf))
                .flatMap(number -> Stream.of(number, number.add(BigInteger.ONE), number.subtract(BigInteger.ONE)))
                .distinct()
                .toList();
    }
}
