package mini.semantics.prove;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.semantics.logic.Atoms;
import mini.semantics.logic.Deadline;
import mini.semantics.logic.Polynomial;
import mini.semantics.logic.Prop;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;

/**
 * Follows each loop for a bounded number of turns. Hidden variables say whether the run has failed or was cut short,
 * and, for comparing traces, how many steps it took and what its state was after an arbitrary number of them.
 */
final class UnrolledRun extends SymbolicRun {
    private static final String STATUS = "run status";
    private static final String CLOCK = "run clock";
    private static final Polynomial RUNNING = Polynomial.ZERO;
    private static final Polynomial FAILED = Polynomial.ONE;
    private static final Polynomial CUT = Polynomial.of(BigInteger.TWO);

    private static final int MAX_TURNS = 5_000;
    private static final int MAX_FORKS = 300;

    private final Deadline deadline;
    private final int depth;
    private final boolean countsSteps;
    private final List<String> traced;
    private int turnsLeft = MAX_TURNS;
    private int forksLeft = MAX_FORKS;

    /** Only turns that depend on the start count towards {@code depth}. Steps are counted if there is a trace. */
    UnrolledRun(Atoms atoms, SymbolicState store, int depth, Optional<List<String>> traced, Deadline deadline) {
        super(atoms, store);
        this.deadline = deadline;
        this.depth = depth;
        this.traced = traced.map(SymbolicEvaluator::withFlags).orElse(List.of());
        this.countsSteps = traced.isPresent();
        this.traced.forEach(name -> store.put(snapshot(name), store.get(name)));
    }

    private static String snapshot(String name) {
        return "seen " + name;
    }

    /** Two runs have the same trace if these are equal, whatever the moment of the snapshot. */
    List<String> traceVariables() {
        return countsSteps
                ? Stream.concat(Stream.of(STATUS, CLOCK), traced.stream().map(UnrolledRun::snapshot))
                        .toList()
                : List.of();
    }

    /** The hidden variables that a loop may change, besides those of its assignments. */
    List<String> bookkeeping() {
        return countsSteps ? traceVariables() : List.of(STATUS);
    }

    UnrolledRun through(AnnotatedProgram program) {
        execute(program.body());
        finish(program);
        return this;
    }

    Prop isRunning() {
        return Prop.equal(store.get(STATUS), RUNNING);
    }

    Prop wasCut() {
        return Prop.compare(store.get(STATUS), BinaryOperator.GREATER, FAILED);
    }

    private void stopUnless(Prop holds, Polynomial status) {
        Prop stops = store.reduce(isRunning().and(holds.not()));
        if (!stops.isFalse()) {
            branch(stops, () -> store.put(STATUS, status), () -> {});
        }
    }

    @Override
    void require(SymbolicEvaluator.Need need) {
        stopUnless(need.holds(), FAILED);
    }

    @Override
    void step() {
        deadline.check();
        if (countsSteps) {
            Polynomial clock = store.get(CLOCK);
            Prop isSeen =
                    isRunning().and(Prop.compare(clock, BinaryOperator.LESS, atoms.unknown("moment of the snapshot")));
            for (String name : traced) {
                store.put(snapshot(name), atoms.choice(isSeen, store.get(name), store.get(snapshot(name))));
            }
            store.put(CLOCK, atoms.choice(isRunning(), clock.plus(Polynomial.ONE), clock));
        }
    }

    Prop continues(Command.While loop) {
        Prop condition = test(loop.condition());
        return store.reduce(isRunning().and(condition));
    }

    @Override
    void loop(Command.While loop) {
        unroll(loop, depth);
    }

    private void unroll(Command.While loop, int turns) {
        Prop continues = continues(loop);
        while (continues.isTrue() && turnsLeft-- > 0) {
            turn(loop);
            continues = continues(loop);
        }
        if (continues.isTrue() || turns == 0 || forksLeft == 0) {
            stopUnless(continues.not(), CUT);
        } else if (!continues.isFalse()) {
            forksLeft--;
            branch(
                    continues,
                    () -> {
                        turn(loop);
                        unroll(loop, turns - 1);
                    },
                    () -> {});
        }
    }

    private void turn(Command.While loop) {
        execute(loop.body());
        step();
    }
}
