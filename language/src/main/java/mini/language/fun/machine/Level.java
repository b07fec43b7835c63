package mini.language.fun.machine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The copies of functions that return to the same place. They take turns in the same slots, so a tail call from one to
 * another is a plain jump.
 */
final class Level {
    final Region region;

    /** The call that waits in the frame, or null if the caller is on the stack. */
    final @Nullable CallSite caller;

    /** The first of the slots. */
    final int base;

    private final Map<Routine, Instance> shared = new HashMap<>(2);

    Level(Region region, @Nullable CallSite caller, int base) {
        this.region = region;
        this.caller = caller;
        this.base = base;
    }

    /** How many calls wait in the frame. */
    int depth() {
        return caller == null ? 0 : caller.depth;
    }

    boolean has(Routine routine) {
        return shared.containsKey(routine);
    }

    boolean shares(Instance instance) {
        return shared.get(instance.routine) == instance;
    }

    Instance shared(Routine routine, @Nullable Instance parent) {
        return shared.computeIfAbsent(routine, _ -> new Instance(routine, this, parent));
    }

    /** Adds the slots of the calls that wait in the frame. */
    BitSet withCallers(BitSet slots) {
        if (caller != null) {
            slots.or(caller.kept());
        }
        return slots;
    }
}
