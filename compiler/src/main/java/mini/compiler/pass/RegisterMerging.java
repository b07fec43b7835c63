package mini.compiler.pass;

import static mini.compiler.risc.Convention.IN;
import static mini.compiler.risc.Convention.OUT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeSet;
import mini.compiler.graph.Graph;
import mini.compiler.pass.LiveRanges.Range;
import mini.compiler.risc.Instruction;
import mini.syntax.text.Cancellation;

/** Gives one name to registers whose live ranges do not overlap, in one scan along the code. */
final class RegisterMerging {
    /** The input's range starts first. */
    private static final int GROUP_OF_INPUT = 0;

    private final List<List<String>> groups = new ArrayList<>();
    private final Map<String, Integer> groupOf = new HashMap<>();

    /** The groups that no range occupies at this point of the scan. */
    private final TreeSet<Integer> free = new TreeSet<>();

    private RegisterMerging() {}

    static Stage apply(Graph<Instruction> graph) {
        RegisterMerging merging = new RegisterMerging();
        merging.scan(LiveRanges.of(graph));
        List<String> names = merging.names();
        Graph<Instruction> merged = graph.map(number -> graph.block(number)
                .with(graph.block(number).statements().stream()
                        .map(instruction -> instruction.renamed(register -> names.get(merging.group(register))))
                        .toList()));
        Map<String, List<String>> places = new LinkedHashMap<>();
        for (int group = 0; group < names.size(); group++) {
            places.put(names.get(group), merging.groups.get(group));
        }
        return new Stage(Stage.Pass.REGISTER_MERGING, Tidying.apply(merged), places);
    }

    private void scan(List<Range> ranges) {
        PriorityQueue<Range> open = new PriorityQueue<>(Comparator.comparingInt(range -> range.last));
        for (Range range : ranges) {
            Cancellation.poll();
            while (!open.isEmpty() && open.element().last < range.first) {
                free.add(group(open.remove().register));
            }
            int group = choose(range);
            if (!free.remove(group)) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(range.register);
            groupOf.put(range.register, group);
            open.add(range);
        }
    }

    /** The group of the register that it copies, so that the copy vanishes; else the first free one; else a new one. */
    private int choose(Range range) {
        // One group cannot be called both `in` and `out`.
        int lowest = range.register.equals(OUT) ? GROUP_OF_INPUT + 1 : GROUP_OF_INPUT;
        return range.copied
                .map(this::group)
                .filter(group -> group >= lowest && free.contains(group))
                .orElseGet(() -> Objects.requireNonNullElse(free.ceiling(lowest), groups.size()));
    }

    private int group(String register) {
        return Objects.requireNonNull(groupOf.get(register));
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        int others = 0;
        for (int group = 0; group < groups.size(); group++) {
            names.add(group == GROUP_OF_INPUT ? IN : group == group(OUT) ? OUT : "r" + ++others);
        }
        return names;
    }
}
