package mini.compiler.pass;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mini.compiler.flow.Analysis;
import mini.compiler.flow.IntMap;
import mini.compiler.flow.Names;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Constant propagation and folding. The fact is a map of the registers that hold the same constant on every path.
 * Instructions are simplified by it, and a guard that it decides loses one edge.
 */
final class ConstantFolding implements Analysis<Instruction, IntMap<BigInteger>> {
    /** Thirty squarings in a row would otherwise fill the memory. */
    private static final int MAX_BITS = 256;

    private final Names names;

    private ConstantFolding(Names names) {
        this.names = names;
    }

    /** If the facts do not settle in time, each block is folded by itself. */
    static Graph<Instruction> apply(Graph<Instruction> graph, int maxRounds) {
        ConstantFolding folding = new ConstantFolding(new Names(graph));
        List<IntMap<BigInteger>> before = Solver.solveWithin(maxRounds, graph, folding)
                .map(Solution::before)
                .orElse(Collections.nCopies(graph.size(), new IntMap<>()));
        return graph.map(number -> folding.fold(graph.block(number), before.get(number)));
    }

    @Override
    public Direction direction() {
        return Direction.FORWARD;
    }

    @Override
    public IntMap<BigInteger> boundary() {
        return new IntMap<>();
    }

    @Override
    public IntMap<BigInteger> initial() {
        return new IntMap<>();
    }

    @Override
    public IntMap<BigInteger> join(IntMap<BigInteger> left, IntMap<BigInteger> right) {
        return left.common(right);
    }

    @Override
    public IntMap<BigInteger> transfer(Instruction instruction, IntMap<BigInteger> known) {
        if (instruction.writes().isEmpty()) {
            return known;
        }
        return known.with(names.number(instruction.writes().get()), result(instruction, known));
    }

    private Block<Instruction> fold(Block<Instruction> block, IntMap<BigInteger> before) {
        List<Instruction> folded = new ArrayList<>();
        IntMap<BigInteger> known = before;
        for (Instruction instruction : block.statements()) {
            BigInteger guard = instruction.opcode() == Opcode.CJUMP ? operand(instruction, 0, known) : null;
            if (guard != null) {
                return new Block<>(folded, List.of(block.successors().get(guard.signum() != 0 ? 0 : 1)));
            }
            folded.add(instruction.writes().isPresent() ? simplify(instruction, known) : instruction);
            known = transfer(instruction, known);
        }
        return block.with(folded);
    }

    private @Nullable BigInteger operand(Instruction instruction, int index, IntMap<BigInteger> known) {
        return index < instruction.reads().size()
                ? known.get(names.number(instruction.reads().get(index)))
                : instruction.constant().orElse(BigInteger.ZERO);
    }

    /** The constant that the instruction writes, if it is one. */
    private @Nullable BigInteger result(Instruction instruction, IntMap<BigInteger> known) {
        Opcode opcode = instruction.opcode().withoutImmediate();
        BigInteger a = operand(instruction, 0, known);
        BigInteger b = operand(instruction, 1, known);
        if ((opcode == Opcode.MULT || opcode == Opcode.AND)
                && (BigInteger.ZERO.equals(a) || BigInteger.ZERO.equals(b))) {
            return BigInteger.ZERO;
        }
        BigInteger result = a == null || b == null ? null : opcode.apply(a, b);
        return result == null || result.bitLength() > MAX_BITS ? null : result;
    }

    private Instruction simplify(Instruction instruction, IntMap<BigInteger> known) {
        Opcode opcode = instruction.opcode().withoutImmediate();
        BigInteger result = result(instruction, known);
        BigInteger a = operand(instruction, 0, known);
        BigInteger b = operand(instruction, 1, known);
        if (result != null) {
            return Instruction.loadI(result, instruction.writes().orElseThrow(), instruction.span());
        } else if (b != null && opcode.hasImmediateForm()) {
            return immediate(instruction, instruction.reads().getFirst(), b);
        } else if (a != null && opcode.isCommutative()) {
            return immediate(instruction, instruction.reads().getLast(), a);
        }
        return instruction;
    }

    /** {@code a + 0}, {@code a - 0}, {@code a * 1} and {@code a and true} are copies. */
    private static Instruction immediate(Instruction instruction, String a, BigInteger k) {
        Opcode opcode = instruction.opcode().withoutImmediate();
        String d = instruction.writes().orElseThrow();
        BigInteger neutral = opcode == Opcode.MULT || opcode == Opcode.AND ? BigInteger.ONE : BigInteger.ZERO;
        return k.equals(neutral)
                ? Instruction.of(Opcode.COPY, a, d, instruction.span())
                : Instruction.of(opcode.withImmediate(), a, k, d, instruction.span());
    }
}
