package mini.semantics.explore;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.LongConsumer;
import mini.semantics.explore.Exploration.Finding;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/** A breadth-first search of a Curly program's states. Each state is expanded once, so loops reach their fixpoint. */
public final class Explorer {
    /** Many outcomes of {@code rand} may lead to few states, so the steps between states have a limit too. */
    private static final int STEPS_PER_STATE = 5;

    private static final long MAX_STATES = 300_000_000;
    private static final long MIN_BYTES = 256L << 20;
    private static final int BYTES_PER_STATE = 128;
    private static final int STEPS_BETWEEN_REPORTS = 1 << 18;

    private final long maxStates;
    private final LongConsumer progress;
    private final PackedValues packed;
    private final Machine machine;
    private final RowSet states;
    private final StateGraph graph = new StateGraph();
    private final List<Environments> prints;
    private final Environments finals;
    private final Map<Span, Finding> findings = new HashMap<>();
    private Optional<String> limit = Optional.empty();
    private long steps;
    private long printedBytes;

    private Explorer(
            Command program,
            SequencedMap<String, Value> initial,
            CurlyMode mode,
            long maxStates,
            LongConsumer progress) {
        Assembler assembled = new Assembler(program, initial.keySet());
        this.maxStates = Math.min(maxStates, MAX_STATES);
        this.progress = progress;
        this.packed = new PackedValues(mode.integers());
        this.prints = assembled.prints.stream()
                .map(names -> new Environments(names, packed))
                .toList();
        this.finals = new Environments(List.copyOf(assembled.variables.keySet()), packed);
        this.machine = new Machine(assembled, initial, packed, mode, this::print);
        this.states = new RowSet(machine.width);
    }

    private void print(int number, long[] row, int from) {
        RowSet printed = prints.get(number).rows;
        printedBytes -= printed.bytes();
        printed.add(row, from);
        printedBytes += printed.bytes();
    }

    /** {@code progress} is told the number of states now and then. */
    public static Exploration explore(
            Command program,
            SequencedMap<String, Value> initial,
            CurlyMode mode,
            long maxStates,
            LongConsumer progress) {
        return new Explorer(program, initial, mode, maxStates, progress).search();
    }

    private Exploration search() {
        step(StateGraph.NONE, StateGraph.NONE);
        for (int state = 0; state < states.size() && limit.isEmpty(); state++) {
            graph.expandNext();
            if (instruction(state).expr() instanceof Expr.Rand rand) {
                expand(state, rand);
            } else {
                step(state, StateGraph.NONE);
            }
        }
        boolean mayDiverge = reportCycle();
        List<Finding> sorted = findings.values().stream()
                .sorted(Comparator.comparingInt(
                                (Finding found) -> found.diagnostic().span().start())
                        .thenComparingInt(found -> found.diagnostic().span().end()))
                .toList();
        return new Exploration(prints, finals, sorted, mayDiverge, count(), limit);
    }

    private void expand(int state, Expr.Rand rand) {
        long last = rand.high()
                .subtract(rand.low())
                .min(BigInteger.valueOf(Integer.MAX_VALUE - 1))
                .max(BigInteger.ONE.negate())
                .longValue();
        if (last < 0) {
            Diagnostic error = Faults.emptyRange(rand);
            report(Diagnostic.warning(rand.span(), error.message()).withHint(error.hint()), state, StateGraph.NONE);
        }
        for (int choice = 0; choice <= last && limit.isEmpty(); choice++) {
            step(state, choice);
        }
    }

    /** Runs from a state, or from the start, to the next place where states are stored. */
    private void step(int state, int choice) {
        try {
            Instruction stop;
            if (state == StateGraph.NONE) {
                stop = machine.resumeAt(0);
            } else {
                states.copy(state, machine.row);
                stop = choice == StateGraph.NONE
                        ? machine.resumeAt((int) machine.row[0] + 1)
                        : machine.resumeWith(outcome(state, choice));
            }
            if (stop.code() == Instruction.Code.END) {
                finals.rows.add(machine.row, 1);
            } else {
                graph.addEdge(state, choice, states.add(machine.row, 0));
            }
        } catch (Stuck stuck) {
            if (stuck.reason().kind() == Diagnostic.Kind.LIMIT) {
                limit = Optional.of(stuck.reason().message());
            } else {
                report(stuck.reason(), state, choice);
            }
        }
        checkLimits();
    }

    private void checkLimits() {
        Cancellation.poll();
        long maxBytes = Math.max(MIN_BYTES, BYTES_PER_STATE * maxStates);
        if (count() > maxStates) {
            limit = Optional.of("there are more than " + Wording.count(maxStates, "state"));
        } else if (++steps > STEPS_PER_STATE * maxStates) {
            limit = Optional.of(
                    "there are more than " + Wording.count(STEPS_PER_STATE * maxStates, "step") + " between states");
        } else if (states.bytes() + finals.rows.bytes() + graph.bytes() + packed.bytes() + printedBytes > maxBytes) {
            limit = Optional.of("the states take more than " + (maxBytes >> 20) + " MB");
        } else if (steps % STEPS_BETWEEN_REPORTS == 0) {
            progress.accept(count());
        }
    }

    private long count() {
        return (long) states.size() + finals.rows.size();
    }

    private boolean reportCycle() {
        for (int state : graph.findCycle()) {
            if (instruction(state).code() == Instruction.Code.LOOP_HEAD) {
                Span keyword = new Span(
                        instruction(state).span().start(),
                        instruction(state).span().start() + "while".length());
                report(
                        Diagnostic.warning(
                                keyword, "some run never ends: it comes back to this loop in the same state"),
                        state,
                        StateGraph.NONE);
                return true;
            }
        }
        return false;
    }

    private void report(Diagnostic diagnostic, int state, int choice) {
        findings.computeIfAbsent(diagnostic.span(), _ -> new Finding(diagnostic, choices(state, choice)));
    }

    private List<BigInteger> choices(int state, int choice) {
        List<BigInteger> outcomes = new ArrayList<>();
        while (state != StateGraph.NONE) {
            if (choice != StateGraph.NONE) {
                outcomes.add(outcome(state, choice));
            }
            choice = graph.choice(state);
            state = graph.parent(state);
        }
        return List.copyOf(outcomes.reversed());
    }

    private BigInteger outcome(int state, int choice) {
        return ((Expr.Rand) requireNonNull(instruction(state).expr())).low().add(BigInteger.valueOf(choice));
    }

    private Instruction instruction(int state) {
        return machine.at(states.word(state, 0));
    }
}
