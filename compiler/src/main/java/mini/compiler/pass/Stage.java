package mini.compiler.pass;

import java.util.List;
import java.util.Map;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;

/**
 * The graph after one pass.
 *
 * @param places for each register or address that the pass gave out, the earlier names that it now stands for
 */
public record Stage(Pass pass, Graph<Instruction> graph, Map<String, List<String>> places) {
    public enum Pass {
        TRANSLATION,
        CONSTANT_FOLDING,
        DEAD_STORES,
        REGISTER_MERGING,
        SPILLING
    }
}
