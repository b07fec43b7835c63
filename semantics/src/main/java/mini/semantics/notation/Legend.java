package mini.semantics.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Names for long programs, memories and environments. Equal things share a name. A name gets its number when it is
 * reserved or first shown, and nothing that stays hidden is listed.
 */
public final class Legend {
    /** Past this many, old names are forgotten and may be given anew, so that a trace needs constant memory. */
    private static final int MAX_ENTRIES = 200_000;

    /** A phrase comes before its parts, and data after the older data that it is made of. */
    enum Sort {
        PHRASE,
        DATA
    }

    public static final class Entry {
        private final String letter;
        private final Formula definition;
        private final Sort sort;
        private int number;
        private boolean isShown;

        private Entry(String letter, Formula definition, Sort sort) {
            this.letter = letter;
            this.definition = definition;
            this.sort = sort;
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
    private final List<Entry> unexplained = new ArrayList<>();

    Formula name(String letter, Formula definition, Sort sort) {
        if (entries.size() >= MAX_ENTRIES) {
            entries.clear();
        }
        Entry entry = entries.computeIfAbsent(definition.parts(), _ -> new Entry(letter, definition, sort));
        return new Formula().add(new Formula.Reference(entry));
    }

    /** Numbers the formula's names now, so that numbers can follow another order than that of the page. */
    public void reserve(Formula formula) {
        references(formula).forEach(this::reserve);
    }

    /** The entry's number, without counting it as shown. */
    public int reserve(Entry entry) {
        if (entry.number == 0) {
            if (entry.sort == Sort.DATA) {
                reserve(entry.definition);
            }
            entry.number = counts.merge(entry.letter, 1, Integer::sum);
            reserve(entry.definition);
        }
        return entry.number;
    }

    /** The number of an entry that is being shown. */
    public int number(Entry entry) {
        if (!entry.isShown) {
            entry.isShown = true;
            unexplained.add(entry);
        }
        return reserve(entry);
    }

    /** How many names have a number. */
    public int size() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Hands over each name shown since the last call, and those in their definitions: phrases first, then by name. */
    public void explain(Consumer<Entry> reader) {
        Map<String, Integer> letters = new HashMap<>();
        for (int i = 0; i < unexplained.size(); i++) {
            letters.putIfAbsent(unexplained.get(i).letter, i);
            references(unexplained.get(i).definition).forEach(this::number);
        }
        List<Entry> sorted = new ArrayList<>(unexplained);
        unexplained.clear();
        sorted.sort(Comparator.<Entry, Sort>comparing(entry -> entry.sort)
                .thenComparingInt(entry -> letters.getOrDefault(entry.letter, 0))
                .thenComparingInt(entry -> entry.number));
        sorted.forEach(reader);
    }

    private static List<Entry> references(Formula formula) {
        List<Entry> found = new ArrayList<>(0);
        for (Formula.Part part : formula.parts()) {
            if (part instanceof Formula.Reference(Entry entry)) {
                found.add(entry);
            }
        }
        return found;
    }
}
