package mini.compiler.graph;

import java.util.List;

/** A node of a graph. With two successors its last statement is a guard, and the first successor is the true one. */
public record Block<S extends Statement>(List<S> statements, List<Integer> successors) {
    public <T extends Statement> Block<T> with(List<T> others) {
        return new Block<>(others, successors);
    }
}
