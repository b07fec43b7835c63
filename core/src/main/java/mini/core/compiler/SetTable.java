package mini.core.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import mini.compiler.flow.Analysis;
import mini.compiler.flow.Defined;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Live;
import mini.compiler.flow.Names;
import mini.compiler.flow.Reaching;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;
import mini.core.Refusal;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Wording;

/** Solves an analysis, and spells out its sets. */
final class SetTable {
    /** Spelt out, the sets grow with blocks times variables times rounds. */
    private static final long MAX_ENTRIES = 5_000_000;

    private final List<String> members;
    private long entries;

    private SetTable(List<String> members) {
        this.members = members;
    }

    /** A definition is written {@code x@B3}. Only a block's last one of {@code x} can reach its end. */
    static <S extends Statement> FlowGraph.Sets of(
            Graph<S> graph, IntFunction<String> blockName, BuildGraph.Question question, boolean showsRounds) {
        Names names = new Names(graph);
        Analysis<S, IntSet> analysis = switch (question) {
            case DEFINED -> new Defined<>(graph, names);
            case LIVE -> new Live<>(graph, names);
            case REACHING -> new Reaching<>(graph);
        };
        SetTable table = new SetTable(
                analysis instanceof Reaching<S> reaching
                        ? reaching.definitions().stream()
                                .map(it -> it.name() + "@"
                                        + it.block().map(blockName::apply).orElse("input"))
                                .toList()
                        : names.all());
        Solver<S, IntSet> solver = new Solver<>(graph, analysis);
        List<Solution<List<String>>> rounds = new ArrayList<>();
        if (!showsRounds) {
            return new FlowGraph.Sets(question, table.spell(Solver.solve(graph, analysis)), solver.order(), rounds);
        }
        do {
            rounds.add(table.spell(solver.facts()));
        } while (solver.round());
        Solution<List<String>> solution = rounds.getLast();
        // The solver goes round once more after a first round that changes nothing; a reader would not.
        if (!rounds.getLast().equals(rounds.get(rounds.size() - 2))) {
            rounds.add(solution);
        }
        return new FlowGraph.Sets(question, solution, solver.order(), rounds);
    }

    private Solution<List<String>> spell(Solution<IntSet> facts) {
        return new Solution<>(
                facts.before().stream().map(this::spell).toList(),
                facts.after().stream().map(this::spell).toList());
    }

    private List<String> spell(IntSet set) {
        Cancellation.poll();
        List<String> spelt = set.members().stream().map(members::get).toList();
        entries += 1 + spelt.size();
        if (entries > MAX_ENTRIES) {
            throw Refusal.limit("the sets have more than " + Wording.count(MAX_ENTRIES, "member")
                    + " in all, which is too many to show");
        }
        return spelt;
    }
}
