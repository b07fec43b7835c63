package mini.language.fun;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * How many more calls may nest on the Java stack. Each call passes its callee the next smaller room. The rooms are
 * made once and linked, because a counter would have to be boxed for every call.
 */
final class StackRoom {
    static final int MOST = 4096;

    /** A longer run of tail calls outgrows the processor's prediction of returns, and doubles their cost. */
    private static final int TAIL_RUN = 16;

    private static final StackRoom[] ROOMS = new StackRoom[MOST + 1];

    static {
        for (int calls = 0; calls <= MOST; calls++) {
            StackRoom smaller = calls == 0 ? null : ROOMS[calls - 1];
            ROOMS[calls] = new StackRoom(smaller, smaller);
        }
    }

    private final @Nullable StackRoom smaller;

    private final @Nullable StackRoom afterTailCall;

    private StackRoom(@Nullable StackRoom smaller, @Nullable StackRoom afterTailCall) {
        this.smaller = smaller;
        this.afterTailCall = afterTailCall;
    }

    static StackRoom of(int calls) {
        return ROOMS[calls];
    }

    /** For an empty stack. While it holds only tail calls, emptying it again is cheap, so that happens early. */
    static StackRoom ofEmptyStack(int calls) {
        if (calls <= TAIL_RUN) {
            return ROOMS[calls];
        }
        StackRoom room = null;
        for (int left = calls - TAIL_RUN; left < calls; left++) {
            room = new StackRoom(ROOMS[left], room);
        }
        return requireNonNull(room);
    }

    /** What is left after a call that takes the space of {@code cost} plain ones, or null if it does not fit. */
    @ExplodeLoop
    @Nullable
    StackRoom after(int cost, boolean isTail) {
        StackRoom room = this;
        for (int i = 0; i < cost; i++) {
            room = isTail && i == 0 ? room.afterTailCall : room.smaller;
            if (room == null) {
                return null;
            }
        }
        return room;
    }
}
