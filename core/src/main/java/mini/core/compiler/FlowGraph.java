package mini.core.compiler;

import java.util.List;
import java.util.Optional;
import mini.compiler.flow.Solution;
import mini.compiler.graph.Graph;
import mini.compiler.pass.Emission;

/** A graph to show, with the sets of an analysis if one was asked for. */
public record FlowGraph(Graph<?> graph, boolean isRisc, Optional<Sets> sets) {
    /**
     * The fixed point, and the way to it.
     *
     * @param order the blocks as each round visits them
     * @param rounds empty unless asked for; else the starting sets, then each round, the last of which changes nothing
     */
    public record Sets(
            BuildGraph.Question question,
            Solution<List<String>> solution,
            List<Integer> order,
            List<Solution<List<String>>> rounds) {}

    /** A MiniRISC block has the name of the label that it will get. */
    public String name(int block) {
        return isRisc ? Emission.label(block) : "B" + block;
    }
}
