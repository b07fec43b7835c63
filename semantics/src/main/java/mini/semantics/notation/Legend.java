package mini.semantics.notation;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Names for long programs, memories and environments. Equal things share a name. A name gets its number when it is first
 * shown, so the numbers follow the reading order and nothing that stays hidden is listed.
 */
public final class Legend {
    /** Past this many, old names are forgotten and may be given anew, so that a trace needs constant memory. */
    private static final int MAX_ENTRIES = 200_000;

    public static final class Entry {
        private final String letter;
        private final Formula definition;
        private int number;

        private Entry(String letter, Formula definition) {
            this.letter = letter;
            this.definition = definition;
        }

        public String letter() {
            return letter;
        }

        public Formula definition() {
            return definition;
        }
    }

    private final Map<List<Formula.Part>, Entry> entries = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Queue<Entry> unexplained = new ArrayDeque<>();

    Formula name(String letter, Formula definition) {
        if (entries.size() >= MAX_ENTRIES) {
            entries.clear();
        }
        Entry entry = entries.computeIfAbsent(definition.parts(), _ -> new Entry(letter, definition));
        return new Formula().add(new Formula.Reference(entry));
    }

    public int number(Entry entry) {
        if (entry.number == 0) {
            entry.number = counts.merge(entry.letter, 1, Integer::sum);
            unexplained.add(entry);
        }
        return entry.number;
    }

    /** Hands over each name shown since the last call, and those that showing their definitions brings up. */
    public void explain(Consumer<Entry> reader) {
        for (Entry entry = unexplained.poll(); entry != null; entry = unexplained.poll()) {
            reader.accept(entry);
        }
    }
}
