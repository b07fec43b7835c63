package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A stack whose top lies in one small array, at positions modulo {@link #SIZE}, and the rest in large pages. Compiled
 * code thus sees an array that never moves, and the collector never copies a deep stack.
 *
 * @param <A> the type of the arrays
 */
final class Ring<A> {
    static final int SIZE = 1 << 12;
    static final int MASK = SIZE - 1;

    /** How many cells move to or from a page at once. */
    private static final int BATCH = SIZE / 4;

    private static final int PAGE = 1 << 17;
    private static final int MARGIN = Registers.RUN + 2;

    final A cells;

    /** Overwrites what has moved. Null for numbers, which keep nothing alive. */
    private final @Nullable A blank;

    private final IntFunction<A> newArray;
    private final ArrayList<A> pages = new ArrayList<>();

    /** The first free position, while no {@link Registers} hold it. */
    int top;

    /** Above this top, {@link #spill} before a run of pushes. */
    int high;

    /** Below this top, {@link #refill} before a run of pops. */
    int low;

    /** The positions below it are in the pages. */
    private int spilled;

    Ring(IntFunction<A> newArray) {
        this.newArray = newArray;
        this.cells = newArray.apply(SIZE);
        this.blank = cells instanceof Object[] ? newArray.apply(BATCH) : null;
        setSpilled(0);
    }

    private void setSpilled(int position) {
        spilled = position;
        high = position + SIZE - MARGIN;
        low = position == 0 ? 0 : position + MARGIN;
    }

    @TruffleBoundary
    void spill() {
        if (spilled > Integer.MAX_VALUE - PAGE) {
            throw new OutOfMemoryError("the stack of waiting calls is full");
        } else if (spilled / PAGE == pages.size()) {
            pages.add(newArray.apply(PAGE));
        }
        move(cells, spilled & MASK, pages.get(spilled / PAGE), spilled % PAGE);
        setSpilled(spilled + BATCH);
    }

    @TruffleBoundary
    void refill() {
        setSpilled(spilled - BATCH);
        move(pages.get(spilled / PAGE), spilled % PAGE, cells, spilled & MASK);
    }

    private void move(A from, int start, A to, int destination) {
        System.arraycopy(from, start, to, destination, BATCH);
        if (blank != null) {
            System.arraycopy(blank, 0, from, start, BATCH);
        }
    }

    /** Drops everything from {@code position} on. It does not trust {@link #top}, which an exception may have left behind. */
    void truncate(int position) {
        while (spilled > position) {
            refill();
        }
        for (int dropped = position; blank != null && dropped < spilled + SIZE; dropped++) {
            System.arraycopy(blank, 0, cells, dropped & MASK, 1);
        }
        top = position;
    }

    void releasePagesIfEmpty() {
        if (top == 0) {
            pages.clear();
        }
    }
}
