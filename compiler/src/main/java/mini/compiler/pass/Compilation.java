package mini.compiler.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import mini.compiler.graph.Graph;
import mini.compiler.graph.ImpStatement;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;

/** The whole compiler: the graph after each pass, and the code. */
public record Compilation(List<Stage> stages, Listing code) {
    public static final int FEWEST_REGISTERS = 4;

    /** Real programs need a few. A contrived one needs a round for each statement, which would be quadratic. */
    private static final int MAX_ROUNDS = 16;

    /** A pass that removes an edge may give the same pass more to do. */
    private static final int MAX_REPEATS = 3;

    private interface Optimisation {
        Graph<Instruction> apply(Graph<Instruction> graph, int maxRounds);
    }

    /** The graph must have passed {@link SourceChecks}. Without a number of registers, nothing is spilled. */
    public static Compilation of(Graph<ImpStatement> source, OptionalInt registers, boolean optimise) {
        if (registers.orElse(FEWEST_REGISTERS) < FEWEST_REGISTERS) {
            throw new IllegalArgumentException("too few registers: " + registers.getAsInt());
        }
        List<Stage> stages = new ArrayList<>();
        stages.add(Translation.of(source));
        if (optimise) {
            stages.add(repeat(
                    Stage.Pass.CONSTANT_FOLDING,
                    ConstantFolding::apply,
                    stages.getLast().graph()));
            stages.add(repeat(
                    Stage.Pass.DEAD_STORES, DeadStores::apply, stages.getLast().graph()));
            stages.add(RegisterMerging.apply(stages.getLast().graph()));
        }
        registers.ifPresent(limit -> stages.add(Spilling.apply(stages.getLast().graph(), limit)));
        return new Compilation(stages, Emission.of(stages.getLast().graph()));
    }

    private static Stage repeat(Stage.Pass pass, Optimisation optimisation, Graph<Instruction> start) {
        Graph<Instruction> graph = start;
        int guards = Integer.MAX_VALUE;
        for (int i = 0; i < MAX_REPEATS && guards(graph) < guards; i++) {
            guards = guards(graph);
            graph = Tidying.apply(optimisation.apply(graph, MAX_ROUNDS));
        }
        return new Stage(pass, graph, Map.of());
    }

    private static int guards(Graph<Instruction> graph) {
        return (int) graph.blocks().stream()
                .filter(block -> block.successors().size() == 2)
                .count();
    }
}
