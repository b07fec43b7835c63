package mini.compiler.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.compiler.risc.Opcode;
import mini.syntax.text.Cancellation;
import org.jspecify.annotations.Nullable;

/** A listing with its names resolved: labels to lines, and registers and constants to cells. */
final class Code {
    /**
     * An instruction, which is null at the end of a list. Its constant is in a cell, so {@code opcode} is never an
     * immediate one. {@code a} and {@code b} are the cells read and {@code d} the one written; they are 0 if unused.
     */
    static final class Line {
        final String label;
        final @Nullable Instruction instruction;
        final Opcode opcode;
        int a;
        int b;
        int d;

        /** Null for a missing label. A {@code cjump} goes to {@code next} if true, else to {@code otherwise}. */
        @Nullable
        Line next;

        @Nullable
        Line otherwise;

        Line(String label, @Nullable Instruction instruction) {
            this.label = label;
            this.instruction = instruction;
            this.opcode =
                    instruction == null ? Opcode.NOP : instruction.opcode().withoutImmediate();
        }
    }

    final Line entry;
    final Cells cells;

    private final Map<String, Integer> registers = new HashMap<>();
    private final Map<BigInteger, Integer> constants = new HashMap<>();
    private final Map<String, Line> labels = new HashMap<>();

    Code(Listing listing, Convention convention) {
        cell(BigInteger.ZERO);
        cell(convention.input());
        cell(convention.output());
        List<Line> lines = new ArrayList<>();
        Line following = new Line("", null);
        for (Listing.Section section : listing.sections().reversed()) {
            following = convention.fallsThrough() ? following : new Line(section.label(), null);
            for (Instruction instruction : section.instructions().reversed()) {
                Cancellation.poll();
                Line line = resolve(section.label(), instruction);
                line.next = following;
                lines.add(line);
                following = line;
            }
            labels.put(section.label(), following);
        }
        lines.forEach(this::link);
        entry = listing.entry().map(labels::get).orElse(following);
        cells = new Cells(registers.size() + constants.size());
        constants.forEach((value, cell) -> cells.set(cell, value));
    }

    private Line resolve(String label, Instruction instruction) {
        List<Integer> operands = new ArrayList<>();
        instruction.reads().forEach(register -> operands.add(cell(register)));
        instruction.constant().ifPresent(constant -> operands.add(cell(constant)));
        Line line = new Line(label, instruction);
        line.a = operands.isEmpty() ? 0 : operands.getFirst();
        line.b = operands.size() < 2 ? 0 : operands.getLast();
        line.d = instruction.writes().map(this::cell).orElse(0);
        return line;
    }

    private void link(Line line) {
        if (line.instruction != null && !line.instruction.labels().isEmpty()) {
            line.next = labels.get(line.instruction.labels().getFirst());
            line.otherwise = labels.get(line.instruction.labels().getLast());
        }
    }

    int cell(String register) {
        return registers.computeIfAbsent(register, _ -> registers.size() + constants.size());
    }

    private int cell(BigInteger constant) {
        return constants.computeIfAbsent(constant, _ -> registers.size() + constants.size());
    }
}
