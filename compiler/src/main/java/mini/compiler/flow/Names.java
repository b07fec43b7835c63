package mini.compiler.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;
import mini.syntax.text.Cancellation;

/** Numbers the variables or registers of a graph, so that sets can hold them: inputs, outputs, then the rest. */
public final class Names {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    public Names(Graph<?> graph) {
        graph.inputs().forEach(this::add);
        graph.outputs().forEach(this::add);
        for (Block<?> block : graph.blocks()) {
            Cancellation.poll();
            for (Statement statement : block.statements()) {
                statement.reads().forEach(this::add);
                statement.writes().ifPresent(this::add);
            }
        }
    }

    private void add(String name) {
        if (numbers.putIfAbsent(name, names.size()) == null) {
            names.add(name);
        }
    }

    public List<String> all() {
        return names;
    }

    public int number(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new IllegalArgumentException("not in the graph: " + name);
        }
        return number;
    }

    public IntSet plus(IntSet set, List<String> added) {
        IntSet result = set;
        for (String name : added) {
            result = result.with(number(name));
        }
        return result;
    }
}
