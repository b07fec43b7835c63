package mini.compiler.pass;

import java.util.List;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Opcode;

/** Clears up after an optimisation: instructions that do nothing, empty blocks, and blocks that nothing reaches. */
final class Tidying {
    private Tidying() {}

    static Graph<Instruction> apply(Graph<Instruction> graph) {
        Graph<Instruction> lean = graph.map(number -> graph.block(number)
                .with(graph.block(number).statements().stream()
                        .filter(instruction -> !doesNothing(instruction))
                        .toList()));
        int[] destinations = destinations(lean);
        return lean.map(number -> redirect(lean.block(number), destinations))
                .reachable()
                .maximal();
    }

    private static boolean doesNothing(Instruction instruction) {
        return instruction.opcode() == Opcode.NOP
                || (instruction.opcode() == Opcode.COPY
                        && instruction.reads().contains(instruction.writes().orElseThrow()));
    }

    /** Where an edge to each block may lead instead. An empty loop has to stay. */
    private static int[] destinations(Graph<Instruction> graph) {
        int[] destinations = new int[graph.size()];
        for (int number = graph.exit(); number >= 0; number--) {
            destinations[number] = number;
            Block<Instruction> block = graph.block(number);
            if (block.statements().isEmpty() && number != graph.exit()) {
                int next = block.successors().getFirst();
                if (next > number) {
                    destinations[number] = destinations[next];
                } else if (!graph.block(next).statements().isEmpty()) {
                    destinations[number] = next;
                }
            }
        }
        return destinations;
    }

    /** A guard whose two edges meet decides nothing. */
    private static Block<Instruction> redirect(Block<Instruction> block, int[] destinations) {
        List<Integer> successors = block.successors().stream()
                .map(successor -> destinations[successor])
                .distinct()
                .toList();
        List<Instruction> code = block.statements();
        return new Block<>(
                successors.size() < block.successors().size() ? code.subList(0, code.size() - 1) : code, successors);
    }
}
