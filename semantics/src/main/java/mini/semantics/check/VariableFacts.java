package mini.semantics.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import mini.syntax.text.Diagnostic;

/** What is known of each variable at a point of an imperative program. A branch's changes can be taken back. */
final class VariableFacts {
    /** What a value may be. */
    enum Sort {
        NOTHING,
        INTEGER,
        BOOLEAN,
        EITHER;

        Sort or(Sort other) {
            return this == NOTHING || this == other ? other : other == NOTHING ? this : EITHER;
        }
    }

    /** {@code unsetIf} lists the latest decisions of a path that leaves the variable unset, if there is such a path. */
    record Fact(Sort sort, boolean isSet, List<Diagnostic.Note> unsetIf) {
        static final Fact NEVER_ASSIGNED = new Fact(Sort.NOTHING, false, List.of());
    }

    private record Change(String name, Fact before) {}

    private final Map<String, Fact> facts = new LinkedHashMap<>();
    private final List<Change> trail = new ArrayList<>();

    Fact of(String name) {
        return facts.getOrDefault(name, Fact.NEVER_ASSIGNED);
    }

    Iterable<String> setNames() {
        return facts.keySet().stream().filter(name -> of(name).isSet()).toList();
    }

    void put(String name, Fact fact) {
        trail.add(new Change(name, of(name)));
        facts.put(name, fact);
    }

    /** Runs the analysis of a part that may not run, takes its changes back, and returns them. */
    SequencedMap<String, Fact> tentatively(Runnable part) {
        int mark = trail.size();
        part.run();
        SequencedMap<String, Fact> changes = new LinkedHashMap<>();
        while (trail.size() > mark) {
            Change change = trail.removeLast();
            changes.putIfAbsent(change.name(), of(change.name()));
            facts.put(change.name(), change.before());
        }
        return changes;
    }
}
