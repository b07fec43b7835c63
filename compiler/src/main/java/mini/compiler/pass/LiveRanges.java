package mini.compiler.pass;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Live;
import mini.compiler.flow.Names;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Graph;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Opcode;
import mini.syntax.text.Cancellation;

/**
 * For each register, the stretch of the code from the first to the last point at which it is live or written. Writes
 * count because a value that is never read still destroys the one that it replaces.
 */
final class LiveRanges {
    /** Both ends are inside it. An instruction has two points: it reads at the first and writes at the second. */
    static final class Range {
        final String register;
        int first = Integer.MAX_VALUE;
        int last = -1;

        /** The register from which it gets its first value, if that is by a copy. */
        Optional<String> copied = Optional.empty();

        Range(String register) {
            this.register = register;
        }
    }

    private final Names names;
    private final List<Range> ranges = new ArrayList<>();
    private int point;

    private LiveRanges(Names names) {
        this.names = names;
        names.all().forEach(register -> ranges.add(new Range(register)));
    }

    /** In the order of their starts, the input first. */
    static List<Range> of(Graph<Instruction> graph) {
        return new LiveRanges(new Names(graph)).measure(graph);
    }

    private List<Range> measure(Graph<Instruction> graph) {
        Solution<IntSet> live = Solver.solve(graph, new Live<>(graph, names));
        graph.inputs().forEach(this::extend);
        for (int block = 0; block < graph.size(); block++) {
            Cancellation.poll();
            // A register that is live in the neighbouring block too neither starts nor ends here.
            IntSet earlier = block == Graph.ENTRY ? IntSet.EMPTY : live.before().get(block - 1);
            IntSet later = block == graph.exit() ? IntSet.EMPTY : live.after().get(block + 1);
            point++;
            extend(live.before().get(block).minus(earlier));
            graph.block(block).statements().forEach(this::pass);
            point++;
            extend(live.after().get(block).minus(later));
        }
        ranges.sort(Comparator.comparingInt(range -> range.first));
        return ranges;
    }

    private void pass(Instruction instruction) {
        point++;
        instruction.reads().forEach(this::extend);
        point++;
        instruction.writes().ifPresent(register -> {
            Range range = extend(register);
            if (range.first == point && instruction.opcode() == Opcode.COPY) {
                range.copied = Optional.of(instruction.reads().getFirst());
            }
        });
    }

    private void extend(IntSet registers) {
        registers.members().forEach(number -> extend(names.all().get(number)));
    }

    private Range extend(String register) {
        Range range = ranges.get(names.number(register));
        range.first = Math.min(range.first, point);
        range.last = point;
        return range;
    }
}
