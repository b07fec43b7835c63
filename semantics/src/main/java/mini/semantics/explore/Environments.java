package mini.semantics.explore;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import mini.syntax.text.Cancellation;

/** A set of environments over the same names: what one {@code print} has shown, or the final ones. */
public final class Environments {
    private final List<String> names;
    private final PackedValues packed;
    final RowSet rows;

    Environments(List<String> names, PackedValues packed) {
        this.names = names;
        this.packed = packed;
        this.rows = new RowSet(names.size());
    }

    /** In sorted order. Each maps its set variables to their values as JSON literals. */
    public List<SequencedMap<String, String>> sorted() {
        int[] order = IntStream.range(0, rows.size())
                .boxed()
                .sorted(this::compare)
                .mapToInt(Integer::intValue)
                .toArray();
        // A view, since millions of maps would take many times the memory of the rows.
        return new AbstractList<>() {
            @Override
            public SequencedMap<String, String> get(int index) {
                return environment(order[index]);
            }

            @Override
            public int size() {
                return order.length;
            }
        };
    }

    private int compare(int a, int b) {
        Cancellation.poll();
        int order = 0;
        for (int column = 0; order == 0 && column < names.size(); column++) {
            order = packed.compare(rows.word(a, column), rows.word(b, column));
        }
        return order;
    }

    private SequencedMap<String, String> environment(int row) {
        SequencedMap<String, String> environment = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            if (rows.word(row, column) != PackedValues.UNSET) {
                environment.put(names.get(column), packed.json(rows.word(row, column)));
            }
        }
        return environment;
    }
}
