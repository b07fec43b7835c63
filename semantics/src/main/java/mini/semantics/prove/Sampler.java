package mini.semantics.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import mini.semantics.infer.Samples;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.CaseSplit;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Model;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.semantics.logic.Query;
import mini.semantics.logic.Solver;
import mini.semantics.value.State;
import mini.syntax.tree.Command;

/** Runs a program from varied starts that meet its precondition, and keeps the states at the heads of its loops. */
final class Sampler extends ObservedRun {
    private static final int STARTS = 64;
    private static final int TURNS_OF_A_RUN = 300;
    private static final int TURNS_OF_THE_LONG_RUN = 25_000;
    private static final int FIRST_TURNS = 6;
    private static final int STATES_OF_A_RUN = 24;
    private static final int STEPS_FOR_A_START = 100;
    private static final int TRIES_FOR_A_VARIABLE = 3;
    private static final int MAX_REPAIRED = 16;

    private final IdentityHashMap<Command.While, Samples> samples = new IdentityHashMap<>();
    private final IdentityHashMap<Command.While, Integer> keptInThisRun = new IdentityHashMap<>();
    private final Random random = new Random(0);
    private final AnnotatedProgram program;
    private final List<BigInteger> numbers;
    private final SymbolicState start;
    private final CaseSplit solver;
    private Runnable keepLast = () -> {};

    /** In the long run, the distance between the turns that are kept. */
    private int stride;

    Sampler(AnnotatedProgram program, Deadline deadline) {
        this.program = program;
        this.numbers = Starts.numbersAround(List.of(program));
        this.start = new SymbolicState(new Atoms(), program);
        this.solver = new CaseSplit(deadline, STEPS_FOR_A_START);
        Set<State> done = new LinkedHashSet<>();
        List<State> cutShort = new ArrayList<>();
        for (int i = 0; i < STARTS && !deadline.hasPassed(); i++) {
            nextStart()
                    .filter(state -> done.add(state) && !follow(state, TURNS_OF_A_RUN))
                    .ifPresent(cutShort::add);
        }
        // A loop that counts to a large number may change its ways late.
        int turns = numbers.stream()
                .filter(number -> number.abs().compareTo(BigInteger.valueOf(TURNS_OF_THE_LONG_RUN)) < 0)
                .mapToInt(number -> Math.min(2 * number.abs().intValue(), TURNS_OF_THE_LONG_RUN))
                .max()
                .orElse(0);
        if (turns > TURNS_OF_A_RUN && !cutShort.isEmpty() && !deadline.hasPassed()) {
            stride = turns / STATES_OF_A_RUN;
            follow(cutShort.getFirst(), turns);
        }
    }

    private boolean follow(State state, int turns) {
        keptInThisRun.clear();
        boolean hasEnded = run(program.body(), state, turns);
        keepLast.run();
        return hasEnded;
    }

    Samples of(Command.While loop) {
        return samples.computeIfAbsent(loop, _ -> new Samples());
    }

    private BigInteger number() {
        return switch (random.nextInt(8)) {
            case 0 -> numbers.get(random.nextInt(numbers.size()));
            case 1 -> BigInteger.valueOf(random.nextInt(8) - 6);
            case 2 -> BigInteger.valueOf(random.nextInt(60));
            default -> BigInteger.valueOf(random.nextInt(12));
        };
    }

    private Optional<State> nextStart() {
        State state = State.EMPTY;
        for (String name : program.arbitrary()) {
            state = state.with(name, number());
        }
        return AssertionEvaluator.certainlyHolds(program.precondition(), state) ? Optional.of(state) : repaired(state);
    }

    /** Gives one variable after the other a random value, as far as the precondition lets it. */
    private Optional<State> repaired(State wish) {
        Query query = start.query();
        Set<String> restricted = Prop.all(query.claims()).unknowns();
        List<String> names = new ArrayList<>(program.arbitrary().stream()
                .filter(restricted::contains)
                .limit(MAX_REPAIRED)
                .toList());
        Collections.shuffle(names, random);
        Optional<Model> model = example(query);
        for (String name : model.isPresent() ? names : List.<String>of()) {
            for (int i = 0; i < TRIES_FOR_A_VARIABLE; i++) {
                Query narrower = query.and(Prop.equal(start.get(name), Polynomial.of(number())));
                Optional<Model> found = example(narrower);
                if (found.isPresent()) {
                    query = narrower;
                    model = found;
                    break;
                }
            }
        }
        return model.map(values -> {
            State state = wish;
            for (String name : restricted) {
                state = state.with(name, values.valueOf(start.get(name)));
            }
            return state;
        });
    }

    private Optional<Model> example(Query query) {
        return solver.solve(query, List.of()).answer() instanceof Solver.Example(Model model)
                ? Optional.of(model)
                : Optional.empty();
    }

    /** Keeps the first turns, then ever fewer, and the last. */
    @Override
    void atHead(Command.While loop, Optional<State> previous, State state, long turn) {
        Runnable keep = () ->
                previous.ifPresentOrElse(before -> of(loop).addTurn(before, state), () -> of(loop).addEntry(state));
        if (turn == 0) {
            keepLast.run();
        }
        boolean isDue = stride > 0 ? turn % stride == 0 : turn <= FIRST_TURNS || Long.bitCount(turn) == 1;
        keepLast = isDue ? () -> {} : keep;
        if (isDue && keptInThisRun.merge(loop, 1, Integer::sum) <= STATES_OF_A_RUN) {
            keep.run();
        }
    }
}
