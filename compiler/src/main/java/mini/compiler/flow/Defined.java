package mini.compiler.flow;

import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;

/** The names that every path has written. Starting from all of them gives the greatest solution. */
public record Defined<S extends Statement>(Graph<S> graph, Names names) implements Analysis<S, IntSet> {
    @Override
    public Direction direction() {
        return Direction.FORWARD;
    }

    @Override
    public IntSet boundary() {
        return names.plus(IntSet.EMPTY, graph.inputs());
    }

    @Override
    public IntSet initial() {
        return names.plus(IntSet.EMPTY, names.all());
    }

    @Override
    public IntSet join(IntSet left, IntSet right) {
        return left.intersection(right);
    }

    /** after = before ∪ written */
    @Override
    public IntSet transfer(S statement, IntSet before) {
        return statement.writes().map(names::number).map(before::with).orElse(before);
    }
}
