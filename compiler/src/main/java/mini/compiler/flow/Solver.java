package mini.compiler.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
        this.order = IntStream.range(0, graph.size())
                .mapToObj(block -> isForward ? block : graph.exit() - block)
                .toList();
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
        // One order carries facts into all nested loops, and the other out of them. Either alone would take
        // a round for each level of nesting.
        List<Integer> other = solver.orderAlongBackEdges();
        for (int round = 0; round < rounds; round++) {
            if (!solver.round(round % 2 == 0 ? solver.order : other)) {
                return Optional.of(solver.facts());
            }
        }
        return Optional.empty();
    }

    /** Visits the blocks in {@link #order}, each with the newest facts. Says whether any changed. */
    public boolean round() {
        return round(order);
    }

    private boolean round(List<Integer> blocks) {
        boolean changed = false;
        for (int block : blocks) {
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

    /** That of the source, or its reverse for a backward analysis. */
    public List<Integer> order() {
        return order;
    }

    /** As {@link #order}, but with the guard of each loop on the other side of its body. */
    private List<Integer> orderAlongBackEdges() {
        int[] ends = graph.loopEnds();
        List<Integer> blocks = new ArrayList<>(order);
        blocks.sort(Comparator.<Integer>comparingInt(block -> Math.max(block, ends[block]))
                .thenComparingInt(block -> -block));
        if (!isForward) {
            Collections.reverse(blocks);
        }
        return blocks;
    }
}
