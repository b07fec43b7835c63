package mini.semantics.explore;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/** Runs instructions from one stored state to the next. A state is a row: the position, the variables, the stack. */
final class Machine {
    interface Printer {
        /** The values that the print with this number shows lie in the row, starting at {@code from}. */
        void print(int number, long[] row, int from);
    }

    private final Instruction[] instructions;
    private final List<String> names;
    private final Printer printer;
    private final PackedValues packed;
    private final boolean propagatesUninitialized;
    private final int stackStart;

    /** The width of a stored state. */
    final int width;

    final long[] row;

    Machine(
            Assembler program,
            SequencedMap<String, Value> initial,
            PackedValues packed,
            CurlyMode mode,
            Printer printer) {
        this.instructions = program.instructions.toArray(new Instruction[0]);
        this.names = List.copyOf(program.variables.keySet());
        this.printer = printer;
        this.packed = packed;
        this.propagatesUninitialized = mode.propagatesUninitialized();
        this.stackStart = 1 + names.size();
        this.width = stackStart + program.maxHeightAtRand;
        this.row = new long[stackStart + program.maxHeight];
        Arrays.fill(row, 1, stackStart, PackedValues.UNSET);
        int column = 1;
        for (Value value : initial.values()) {
            row[column++] = packed.of(value, Span.NONE);
        }
    }

    Instruction at(long position) {
        return instructions[(int) position];
    }

    /** Goes on from the {@code rand} where the row stands, with this outcome. */
    Instruction resumeWith(BigInteger outcome) {
        Instruction rand = at(row[0]);
        row[stackStart + rand.number()] = packed.of(outcome, rand.span());
        return run((int) row[0] + 1, stackStart + rand.number() + 1);
    }

    Instruction resumeAt(int position) {
        return run(position, stackStart);
    }

    /** Returns the instruction that it stopped at, with the row ready to be stored. Throws {@link Stuck} on an error. */
    private Instruction run(int position, int top) {
        while (true) {
            Instruction next = instructions[position++];
            Span span = next.span();
            switch (next.code()) {
                case CONSTANT ->
                    row[top++] = next.expr() instanceof Expr.Bool bool
                            ? PackedValues.of(bool.value())
                            : packed.of(((Expr.Num) requireNonNull(next.expr())).value(), span);
                case LOAD -> row[top++] = load(next);
                case STORE -> row[1 + next.number()] = row[--top];
                case UNARY ->
                    row[top - 1] =
                            packed.unary(((Expr.Unary) requireNonNull(next.expr())).operator(), row[top - 1], span);
                case BINARY -> {
                    top--;
                    row[top - 1] = packed.binary(operator(next), row[top - 1], row[top], span);
                }
                case SHORT_CIRCUIT -> {
                    if (packed.logicalOperand(operator(next), row[top - 1], span)
                            == PackedValues.of(operator(next) == BinaryOperator.AND_THEN)) {
                        top--;
                    } else {
                        position = next.number();
                    }
                }
                case CHECK_RIGHT_OPERAND -> packed.logicalOperand(operator(next), row[top - 1], span);
                case JUMP -> position = next.number();
                case JUMP_IF_FALSE -> position = packed.condition(row[--top], span) ? position : next.number();
                case ASSERT -> {
                    if (!packed.condition(
                            row[--top], requireNonNull(next.expr()).span())) {
                        throw new Stuck(Faults.assertionFailed(span));
                    }
                }
                case PRINT -> {
                    printer.print(next.number(), row, stackStart);
                    top = stackStart;
                }
                case HALT -> throw new Stuck(Faults.halted(span));
                case RAND, LOOP_HEAD, END -> {
                    row[0] = position - 1L;
                    Arrays.fill(row, Math.min(top, width), width, 0);
                    return next;
                }
            }
        }
    }

    private static BinaryOperator operator(Instruction instruction) {
        return ((Expr.Binary) requireNonNull(instruction.expr())).operator();
    }

    private long load(Instruction load) {
        long word = row[1 + load.number()];
        if (word != PackedValues.UNSET) {
            return word;
        } else if (propagatesUninitialized) {
            return PackedValues.UNINITIALIZED;
        }
        List<String> set = IntStream.range(0, names.size())
                .filter(i -> row[1 + i] != PackedValues.UNSET)
                .mapToObj(names::get)
                .toList();
        throw new Stuck(Faults.unsetVariable(names.get(load.number()), load.span(), set));
    }
}
