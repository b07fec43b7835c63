package mini.compiler.pass;

import static mini.compiler.risc.Convention.IN;
import static mini.compiler.risc.Convention.OUT;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mini.compiler.flow.Names;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Opcode;
import mini.syntax.tree.Span;

/**
 * Fits the code into {@code n} registers. Two are scratch registers, the {@code n - 2} busiest of the program's stay,
 * and every other lives at an address. {@code in} and {@code out} may be spilled too: their names then serve others.
 */
final class Spilling {
    private static final String A = "ra";
    private static final String B = "rb";
    private static final int TURNS_OF_A_LOOP = 10;
    private static final int DEEPEST_LOOP = 9;

    private final Map<String, String> kept = new LinkedHashMap<>();
    private final Map<String, BigInteger> addresses = new LinkedHashMap<>();

    private Spilling() {}

    static Stage apply(Graph<Instruction> graph, int limit) {
        Names names = new Names(graph);
        if (names.all().size() <= limit) {
            return new Stage(Stage.Pass.SPILLING, graph, Map.of());
        }
        Spilling spilling = new Spilling();
        spilling.place(names.all(), busiestFirst(graph, names).subList(0, limit - 2));
        Map<String, List<String>> places = new LinkedHashMap<>();
        spilling.kept.forEach((register, name) -> places.put(name, List.of(register)));
        spilling.addresses.forEach((register, address) -> places.put("M[" + address + "]", List.of(register)));
        return new Stage(Stage.Pass.SPILLING, graph.map(number -> spilling.rewrite(graph, number)), places);
    }

    private static List<String> busiestFirst(Graph<Instruction> graph, Names names) {
        int[] depths = graph.loopDepths();
        Map<String, Double> uses = new HashMap<>(Map.of(IN, 1.0, OUT, 1.0));
        for (int block = 0; block < graph.size(); block++) {
            double weight = Math.pow(TURNS_OF_A_LOOP, Math.min(depths[block], DEEPEST_LOOP));
            for (Instruction instruction : graph.block(block).statements()) {
                instruction.registers().forEach(register -> uses.merge(register, weight, Double::sum));
            }
        }
        List<String> registers = new ArrayList<>(names.all());
        registers.sort(Comparator.comparingDouble(register -> -uses.getOrDefault(register, 0.0)));
        return registers;
    }

    private void place(List<String> registers, List<String> busiest) {
        Deque<String> vacant = new ArrayDeque<>(List.of(IN, OUT));
        vacant.removeIf(busiest::contains);
        for (String register : busiest) {
            boolean keepsName = register.equals(IN) || register.equals(OUT) || vacant.isEmpty();
            kept.put(register, keepsName ? register : vacant.pop());
        }
        for (String register : registers) {
            if (!kept.containsKey(register)) {
                addresses.put(register, BigInteger.valueOf(addresses.size()));
            }
        }
    }

    private Block<Instruction> rewrite(Graph<Instruction> graph, int number) {
        List<Instruction> own = graph.block(number).statements();
        List<Instruction> code = new ArrayList<>();
        if (number == Graph.ENTRY && addresses.containsKey(IN)) {
            store(IN, IN, own.isEmpty() ? Span.NONE : own.getFirst().span(), code);
        }
        own.forEach(instruction -> rewrite(instruction, code));
        if (number == graph.exit() && addresses.containsKey(OUT)) {
            load(OUT, OUT, own.isEmpty() ? Span.NONE : own.getLast().span(), code);
        }
        return graph.block(number).with(code);
    }

    private void rewrite(Instruction instruction, List<Instruction> code) {
        Span span = instruction.span();
        List<String> reads = new ArrayList<>(2);
        for (String register : instruction.reads()) {
            if (!reads.isEmpty() && register.equals(instruction.reads().getFirst())) {
                reads.add(reads.getFirst());
            } else if (kept.containsKey(register)) {
                reads.add(kept.get(register));
            } else {
                String scratch = reads.contains(A) ? B : A;
                load(register, scratch, span, code);
                reads.add(scratch);
            }
        }
        Optional<String> writes = instruction.writes();
        code.add(instruction.withRegisters(reads, writes.map(register -> kept.getOrDefault(register, B))));
        writes.filter(addresses::containsKey).ifPresent(register -> store(B, register, span, code));
    }

    private void load(String spilled, String into, Span span, List<Instruction> code) {
        code.add(Instruction.loadI(address(spilled), into, span));
        code.add(Instruction.of(Opcode.LOAD, into, into, span));
    }

    private void store(String from, String spilled, Span span, List<Instruction> code) {
        code.add(Instruction.loadI(address(spilled), A, span));
        code.add(Instruction.store(from, A, span));
    }

    private BigInteger address(String spilled) {
        return Objects.requireNonNull(addresses.get(spilled));
    }
}
