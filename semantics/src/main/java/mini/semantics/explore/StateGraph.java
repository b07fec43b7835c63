package mini.semantics.explore;

import java.util.stream.IntStream;
import mini.syntax.text.Cancellation;

/** Which state leads to which, and how each was first reached. States are numbered, and expanded in that order. */
final class StateGraph {
    static final int NONE = -1;

    private static final byte ON_PATH = 1;
    private static final byte DONE = 2;

    private final IntList parents = new IntList();
    private final IntList choices = new IntList();
    private final IntList firstEdges = new IntList();
    private final IntList edges = new IntList();

    long bytes() {
        return Integer.BYTES * (3L * parents.size() + edges.size());
    }

    /** Starts the edges of the next state. */
    void expandNext() {
        firstEdges.add(edges.size());
    }

    /** {@code choice} counts the outcomes of the parent's {@code rand} from its lower bound. */
    void addEdge(int parent, int choice, int target) {
        if (target == parents.size()) {
            parents.add(parent);
            choices.add(choice);
        }
        if (parent != NONE) {
            edges.add(target);
        }
    }

    int parent(int state) {
        return parents.get(state);
    }

    int choice(int state) {
        return choices.get(state);
    }

    /** The states of some cycle, or none. Two runs that merge make no cycle. */
    int[] findCycle() {
        byte[] marks = new byte[parents.size()];
        IntList path = new IntList();
        IntList nextEdges = new IntList();
        for (int next = firstEdges.size() > 0 ? 0 : NONE; next != NONE || path.size() > 0; ) {
            Cancellation.poll();
            if (next != NONE) {
                marks[next] = ON_PATH;
                path.add(next);
                nextEdges.add(edgesFrom(next));
                next = NONE;
            }
            int edge = nextEdges.removeLast();
            if (edge == edgesFrom(path.get(path.size() - 1) + 1)) {
                marks[path.removeLast()] = DONE;
                continue;
            }
            nextEdges.add(edge + 1);
            int target = edges.get(edge);
            if (marks[target] == ON_PATH) {
                return IntStream.range(0, path.size())
                        .map(path::get)
                        .dropWhile(state -> state != target)
                        .toArray();
            }
            next = marks[target] == DONE ? NONE : target;
        }
        return new int[0];
    }

    private int edgesFrom(int state) {
        return state < firstEdges.size() ? firstEdges.get(state) : edges.size();
    }
}
