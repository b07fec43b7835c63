package mini.compiler.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;
import mini.syntax.text.Cancellation;

/** Applies the equations of an analysis to every block, round after round, until nothing changes. */
public final class Solver<S extends Statement, F> {
    private final Graph<S> graph;
    private final Analysis<S, F> analysis;
    private final boolean isForward;
    private final List<List<Integer>> sources;
    private final List<List<Integer>> targets;
    private final List<Integer> order;

    /** The facts that flow into and out of each block, in the direction of the analysis. */
    private final List<F> in;

    private final List<F> out;

    private final boolean[] isVisited;

    /** A block whose sources have not changed would give the same facts again. */
    private final boolean[] isStale;

    public Solver(Graph<S> graph, Analysis<S, F> analysis) {
        this.graph = graph;
        this.analysis = analysis;
        this.isForward = analysis.direction() == Analysis.Direction.FORWARD;
        this.sources = isForward ? graph.predecessors() : graph.successors();
        this.targets = isForward ? graph.successors() : graph.predecessors();
        this.order = isForward ? IntStream.range(0, graph.size()).boxed().toList() : reversePostorder(targets);
        this.in = new ArrayList<>(Collections.nCopies(graph.size(), analysis.initial()));
        this.out = new ArrayList<>(in);
        this.isVisited = new boolean[graph.size()];
        this.isStale = new boolean[graph.size()];
        Arrays.fill(isStale, true);
    }

    public static <S extends Statement, F> Solution<F> solve(Graph<S> graph, Analysis<S, F> analysis) {
        return solveWithin(Integer.MAX_VALUE, graph, analysis).orElseThrow();
    }

    /** Nothing if the facts are still changing after so many rounds. */
    public static <S extends Statement, F> Optional<Solution<F>> solveWithin(
            int rounds, Graph<S> graph, Analysis<S, F> analysis) {
        Solver<S, F> solver = new Solver<>(graph, analysis);
        for (int round = 0; round < rounds; round++) {
            if (!solver.round()) {
                return Optional.of(solver.facts());
            }
        }
        return Optional.empty();
    }

    /** Visits the blocks in {@link #order}, each with the newest facts. Says whether any changed. */
    public boolean round() {
        boolean changed = false;
        for (int block : order) {
            if (isStale[block]) {
                changed |= visit(block);
            }
        }
        return changed;
    }

    private boolean visit(int block) {
        Cancellation.poll();
        F newIn = block == (isForward ? Graph.ENTRY : graph.exit()) ? analysis.boundary() : join(sources.get(block));
        F newOut = transfer(graph.block(block).statements(), newIn);

        boolean changedIn = !newIn.equals(in.set(block, newIn));
        boolean changedOut = !newOut.equals(out.set(block, newOut));
        isStale[block] = false;
        if (changedOut || !isVisited[block]) {
            targets.get(block).forEach(target -> isStale[target] = true);
        }
        boolean isFirstVisit = !isVisited[block];
        isVisited[block] = true;
        return changedIn || changedOut || isFirstVisit;
    }

    private F join(List<Integer> blocks) {
        F joined = null;
        for (int block : blocks) {
            if (isVisited[block]) {
                joined = joined == null ? out.get(block) : analysis.join(joined, out.get(block));
            }
        }
        return joined == null ? analysis.initial() : joined;
    }

    private F transfer(List<S> statements, F fact) {
        F result = fact;
        for (S statement : isForward ? statements : statements.reversed()) {
            result = analysis.transfer(statement, result);
        }
        return result;
    }

    /** The facts as they are now. */
    public Solution<F> facts() {
        return new Solution<>(List.copyOf(isForward ? in : out), List.copyOf(isForward ? out : in));
    }

    public List<Integer> order() {
        return order;
    }

    /**
     * From the exit against the edges, with a loop's guard ahead of its body. Plain reverse order would take a round
     * for each level of nesting.
     */
    private static List<Integer> reversePostorder(List<List<Integer>> edges) {
        List<Integer> postorder = new ArrayList<>();
        boolean[] isSeen = new boolean[edges.size()];
        int[] followed = new int[edges.size()];
        Deque<Integer> path = new ArrayDeque<>();
        // Only an endless loop needs a root other than the exit.
        for (int root = edges.size() - 1; root >= 0; root--) {
            if (!isSeen[root]) {
                isSeen[root] = true;
                path.push(root);
            }
            while (!path.isEmpty()) {
                int block = path.getFirst();
                if (followed[block] == edges.get(block).size()) {
                    postorder.add(path.pop());
                    continue;
                }
                int next = edges.get(block).get(followed[block]++);
                if (!isSeen[next]) {
                    isSeen[next] = true;
                    path.push(next);
                }
            }
        }
        Collections.reverse(postorder);
        return postorder;
    }
}
