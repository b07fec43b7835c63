package mini.language.fun;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * How many more calls may nest on the Java stack. Each call passes its callee the next smaller room. The rooms are
 * made once and linked, because a counter would have to be boxed for every call.
 */
final class StackRoom {
    static final int MOST = 4096;

    private static final StackRoom[] ROOMS = new StackRoom[MOST + 1];

    static {
        for (int calls = 0; calls <= MOST; calls++) {
            ROOMS[calls] = new StackRoom(calls == 0 ? null : ROOMS[calls - 1]);
        }
    }

    private final @Nullable StackRoom smaller;

    private StackRoom(@Nullable StackRoom smaller) {
        this.smaller = smaller;
    }

    static StackRoom of(int calls) {
        return ROOMS[calls];
    }

    /** What is left after a call that takes the space of {@code cost} plain ones, or null if it does not fit. */
    @ExplodeLoop
    @Nullable
    StackRoom after(int cost) {
        StackRoom room = this;
        for (int i = 0; i < cost; i++) {
            room = room.smaller;
            if (room == null) {
                return null;
            }
        }
        return room;
    }
}
