package mini.compiler.risc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mini.compiler.graph.Statement;
import mini.syntax.tree.Span;

/**
 * One instruction, with the operands that its opcode takes. The span is its own place if it was read from a file,
 * and that of the MiniImp it stands for if it was compiled.
 */
public record Instruction(
        Opcode opcode,
        List<String> reads,
        Optional<BigInteger> constant,
        Optional<String> writes,
        List<String> labels,
        Span span)
        implements Statement {

    public static Instruction nop(Span span) {
        return new Instruction(Opcode.NOP, List.of(), Optional.empty(), Optional.empty(), List.of(), span);
    }

    public static Instruction of(Opcode opcode, String a, String d, Span span) {
        return new Instruction(opcode, List.of(a), Optional.empty(), Optional.of(d), List.of(), span);
    }

    public static Instruction of(Opcode opcode, String a, String b, String d, Span span) {
        return new Instruction(opcode, List.of(a, b), Optional.empty(), Optional.of(d), List.of(), span);
    }

    public static Instruction of(Opcode opcode, String a, BigInteger k, String d, Span span) {
        return new Instruction(opcode, List.of(a), Optional.of(k), Optional.of(d), List.of(), span);
    }

    public static Instruction loadI(BigInteger k, String d, Span span) {
        return new Instruction(Opcode.LOAD_I, List.of(), Optional.of(k), Optional.of(d), List.of(), span);
    }

    public static Instruction store(String value, String address, Span span) {
        return new Instruction(
                Opcode.STORE, List.of(value, address), Optional.empty(), Optional.empty(), List.of(), span);
    }

    public static Instruction jump(String label, Span span) {
        return new Instruction(Opcode.JUMP, List.of(), Optional.empty(), Optional.empty(), List.of(label), span);
    }

    /** A {@code cjump} whose labels are still the edges of a graph. */
    public static Instruction guard(String a, Span span) {
        return new Instruction(Opcode.CJUMP, List.of(a), Optional.empty(), Optional.empty(), List.of(), span);
    }

    public Instruction withLabels(List<String> targets) {
        return new Instruction(opcode, reads, constant, writes, targets, span);
    }

    public Instruction withRegisters(List<String> read, Optional<String> written) {
        return new Instruction(opcode, read, constant, written, labels, span);
    }

    public Instruction renamed(UnaryOperator<String> newName) {
        List<String> read = new ArrayList<>(reads);
        read.replaceAll(newName);
        return withRegisters(read, writes.map(newName));
    }

    public List<String> registers() {
        List<String> registers = new ArrayList<>(reads);
        writes.ifPresent(registers::add);
        return registers;
    }

    @Override
    public String text() {
        if (opcode == Opcode.STORE) {
            return "store " + reads.getFirst() + " => " + reads.getLast();
        } else if (opcode == Opcode.CJUMP && labels.isEmpty()) {
            return reads.getFirst() + "?";
        }
        StringBuilder text = new StringBuilder(opcode.mnemonic());
        reads.forEach(register -> text.append(' ').append(register));
        constant.ifPresent(k -> text.append(' ').append(k));
        labels.forEach(label -> text.append(' ').append(label));
        writes.ifPresent(register -> text.append(" => ").append(register));
        return text.toString();
    }
}
