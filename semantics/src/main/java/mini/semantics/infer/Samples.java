package mini.semantics.infer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mini.semantics.value.State;

/** States in which real runs reached the head of one loop. They weed out guesses before the solver sees them. */
public final class Samples {
    private static final int MAX_STATES = 500;
    private static final int MAX_TURNS = 200;

    record Turn(State before, State after) {}

    private final Set<State> onEntry = new LinkedHashSet<>();
    private final Set<State> later = new LinkedHashSet<>();
    private final Set<Turn> turns = new LinkedHashSet<>();

    public void addEntry(State state) {
        if (onEntry.size() < MAX_TURNS) {
            onEntry.add(state);
        }
    }

    public void addTurn(State before, State after) {
        if (later.size() < MAX_STATES) {
            later.add(after);
        }
        if (turns.size() < MAX_TURNS) {
            turns.add(new Turn(before, after));
        }
    }

    List<State> onEntry() {
        return List.copyOf(onEntry);
    }

    List<State> later() {
        return List.copyOf(later);
    }

    public List<State> all() {
        Set<State> all = new LinkedHashSet<>(later);
        all.addAll(onEntry);
        return List.copyOf(all);
    }

    List<Turn> turns() {
        return List.copyOf(turns);
    }
}
