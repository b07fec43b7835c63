package mini.compiler.pass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Live;
import mini.compiler.flow.Names;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;

/**
 * Removes the instructions whose results are never used. The analysis is strong liveness, in which a dead
 * instruction reads nothing. So a whole chain goes at once, and so does a counter that only feeds itself.
 */
final class DeadStores extends Live<Instruction> {
    private DeadStores(Graph<Instruction> graph, Names names) {
        super(graph, names);
    }

    /** If the facts do not settle in time, plain liveness serves. */
    static Graph<Instruction> apply(Graph<Instruction> graph, int maxRounds) {
        Names names = new Names(graph);
        DeadStores analysis = new DeadStores(graph, names);
        Solution<IntSet> live = Solver.solveWithin(maxRounds, graph, analysis)
                .orElseGet(() -> Solver.solve(graph, new Live<>(graph, names)));
        return graph.map(number -> graph.block(number)
                .with(analysis.sweep(
                        graph.block(number).statements(), live.after().get(number))));
    }

    @Override
    public IntSet transfer(Instruction instruction, IntSet after) {
        return isDead(instruction, after) ? after : super.transfer(instruction, after);
    }

    private List<Instruction> sweep(List<Instruction> instructions, IntSet after) {
        List<Instruction> kept = new ArrayList<>();
        IntSet live = after;
        for (Instruction instruction : instructions.reversed()) {
            if (!isDead(instruction, live)) {
                kept.add(instruction);
            }
            live = transfer(instruction, live);
        }
        Collections.reverse(kept);
        return kept;
    }
}
