package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import mini.compiler.flow.Solution;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;
import mini.core.compiler.FlowGraph;
import mini.syntax.text.Wording;

/** A graph for a terminal: each block with its statements, its sets and its edges, after the rounds if there are any. */
public final class GraphText {
    private GraphText() {}

    public static String of(FlowGraph flow) {
        StringBuilder out = new StringBuilder();
        flow.sets().ifPresent(sets -> rounds(flow, sets, out));
        Graph<?> graph = flow.graph();
        for (int block = 0; block < graph.size(); block++) {
            out.append(heading(flow, block)).append('\n');
            parts(flow, block).stream()
                    .flatMap(List::stream)
                    .forEach(line -> out.append("  ").append(line).append('\n'));
            List<String> next =
                    graph.block(block).successors().stream().map(flow::name).toList();
            if (next.size() == 2) {
                out.append("  -> " + next.getFirst() + " if true, " + next.getLast() + " if false\n");
            } else if (next.size() == 1) {
                out.append("  -> " + next.getFirst() + "\n");
            }
        }
        return out.toString();
    }

    static String heading(FlowGraph flow, int block) {
        boolean isExit = block == flow.graph().exit();
        return flow.name(block)
                + (block == Graph.ENTRY ? isExit ? " (entry, exit)" : " (entry)" : isExit ? " (exit)" : "");
    }

    /** The lines of the statements, between the two sets. */
    static List<List<String>> parts(FlowGraph flow, int block) {
        List<String> statements = flow.graph().block(block).statements().stream()
                .map(Statement::text)
                .toList();
        return flow.sets()
                .map(sets -> List.of(
                        List.of(sets.question() + " before: "
                                + set(sets.solution().before().get(block))),
                        statements,
                        List.of(sets.question() + " after: "
                                + set(sets.solution().after().get(block)))))
                .orElse(List.of(statements));
    }

    private static String set(List<String> members) {
        return "{" + String.join(", ", members) + "}";
    }

    private static void rounds(FlowGraph flow, FlowGraph.Sets sets, StringBuilder out) {
        List<Solution<List<String>>> rounds = sets.rounds();
        for (int round = 0; round < rounds.size() - 1; round++) {
            out.append(round == 0 ? "Start" : "Round " + round);
            if (round == 1) {
                out.append(sets.order().stream().map(flow::name).collect(joining(" ", ", in the order ", "")));
            }
            table(flow, rounds.get(Math.max(0, round - 1)), rounds.get(round), out.append('\n'));
        }
        if (!rounds.isEmpty()) {
            out.append("Round " + (rounds.size() - 1) + " changes nothing\n\n");
        }
    }

    private static void table(
            FlowGraph flow, Solution<List<String>> old, Solution<List<String>> now, StringBuilder out) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "before", "after", "")));
        for (int block = 0; block < flow.graph().size(); block++) {
            List<String> before = now.before().get(block);
            List<String> after = now.after().get(block);
            boolean isSame = before.equals(old.before().get(block))
                    && after.equals(old.after().get(block));
            rows.add(List.of(flow.name(block), set(before), set(after), isSame ? "" : "changed"));
        }
        int[] widths = new int[rows.getFirst().size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Wording.width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append("  ").append(row.get(column));
                line.append(" ".repeat(widths[column] - Wording.width(row.get(column))));
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }
}
