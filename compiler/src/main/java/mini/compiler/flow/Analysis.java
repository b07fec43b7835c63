package mini.compiler.flow;

import mini.compiler.graph.Statement;

/**
 * A system of data-flow equations over facts of type {@code F}. Going forward they are
 *
 * <pre>
 * before(entry) = boundary
 * before(B)     = the join of after(P), over the predecessors P of B
 * after(B)      = before(B), transferred through each statement of B
 * </pre>
 *
 * Going backward, "before" changes places with "after", the entry with the exit, and predecessors with successors.
 */
public interface Analysis<S extends Statement, F> {
    enum Direction {
        FORWARD,
        BACKWARD
    }

    Direction direction();

    F boundary();

    /** What every block has until the solver first comes to it. It takes no part in a join. */
    F initial();

    F join(F left, F right);

    F transfer(S statement, F fact);
}
