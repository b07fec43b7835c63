package mini.compiler.flow;

import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;

/** The names that some path reads before it writes them. Starting from none gives the least solution. */
public class Live<S extends Statement> implements Analysis<S, IntSet> {
    private final Graph<S> graph;
    private final Names names;

    public Live(Graph<S> graph, Names names) {
        this.graph = graph;
        this.names = names;
    }

    @Override
    public Direction direction() {
        return Direction.BACKWARD;
    }

    @Override
    public IntSet boundary() {
        return names.plus(IntSet.EMPTY, graph.outputs());
    }

    @Override
    public IntSet initial() {
        return IntSet.EMPTY;
    }

    @Override
    public IntSet join(IntSet left, IntSet right) {
        return left.union(right);
    }

    /** before = read ∪ (after − written) */
    @Override
    public IntSet transfer(S statement, IntSet after) {
        IntSet kept = statement.writes().map(names::number).map(after::without).orElse(after);
        return names.plus(kept, statement.reads());
    }

    /** Whether the statement writes a value that nothing reads. */
    public boolean isDead(S statement, IntSet after) {
        return statement.writes().isPresent()
                && !after.contains(names.number(statement.writes().get()));
    }
}
