package mini.semantics.explore;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Faults;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;

/**
 * One run of a Curly program, on the machine that explores them all. Its methods throw {@link Stuck}.
 *
 * @param maxSteps how often it may come to a loop's test or a {@code rand}
 * @param output takes each printed line
 */
public record SingleRun(
        SequencedMap<String, Value> initial,
        CurlyMode mode,
        RandOutcomes outcomes,
        long maxSteps,
        Consumer<String> output) {
    /** No program can spell this name. */
    private static final String RESULT = "(result)";

    /** The variables that have a value at the end, in order of first mention. */
    public SequencedMap<String, Value> execute(Command program) {
        Assembler assembled = new Assembler(program, initial.keySet());
        PackedValues packed = new PackedValues(mode.integers());
        Machine machine = new Machine(
                assembled,
                initial,
                packed,
                mode,
                (print, row, from) -> output.accept(line(assembled.prints.get(print), row, from, packed)));
        Instruction stop = machine.resumeAt(0);
        for (long steps = 1; stop.code() != Instruction.Code.END; steps++) {
            Cancellation.poll();
            if (steps > maxSteps) {
                throw Stuck.outOfSteps(maxSteps, stop.span());
            }
            stop = stop.expr() instanceof Expr.Rand rand
                    ? machine.resumeWith(outcomes.next(rand))
                    : machine.resumeAt((int) machine.row[0] + 1);
        }
        SequencedMap<String, Value> end = new LinkedHashMap<>();
        assembled.variables.forEach((name, column) -> {
            long word = machine.row[1 + column];
            if (word != PackedValues.UNSET && word != PackedValues.UNINITIALIZED) {
                end.put(name, packed.value(word));
            }
        });
        return end;
    }

    public Value evaluate(Expr expr) {
        Value value = execute(new Command.Assign(RESULT, expr)).get(RESULT);
        if (value == null) {
            throw new Stuck(Faults.uninitialized(expr.span()));
        }
        return value;
    }

    private static String line(List<String> names, long[] row, int from, PackedValues packed) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> '"' + names.get(i) + "\":" + packed.json(row[from + i]))
                .collect(joining(",", "{", "}"));
    }
}
