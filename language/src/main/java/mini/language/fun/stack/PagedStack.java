package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A stack whose top lies in one small array, the window, and the rest in large pages. Compiled code thus sees an array
 * that never moves, with constant limits, and the collector never copies a deep stack.
 *
 * @param <A> the type of the arrays
 */
final class PagedStack<A> {
    /** With the top below this, {@link #refill} before a run of pops. The lowest cells of the stack are unused. */
    static final int LOW = Registers.RUN + 2;

    /** With the top above this, {@link #spill} before a run of pushes. All its bits are set, so it is a mask too. */
    static final int HIGH = (1 << 12) - 1;

    static final int SIZE = HIGH + 1 + LOW;

    /** How many cells move to or from a page at once. */
    private static final int BATCH = 1 << 11;

    private static final int PAGE = 1 << 17;

    final A window;

    /** Overwrites what has moved. Null for numbers, which keep nothing alive. */
    private final @Nullable A blank;

    private final IntFunction<A> newArray;
    private final ArrayList<A> pages = new ArrayList<>();

    /** The first free cell of the window, while no {@link Registers} hold it. */
    int top = LOW;

    /** How many cells are in the pages. */
    int spilled;

    PagedStack(IntFunction<A> newArray) {
        this.newArray = newArray;
        this.window = newArray.apply(SIZE);
        this.blank = window instanceof Object[] ? newArray.apply(SIZE) : null;
    }

    /** Moves the lower part of the window to a page, and returns the new top. */
    @TruffleBoundary
    int spill(int oldTop) {
        if (spilled > Integer.MAX_VALUE - PAGE) {
            throw new OutOfMemoryError("the stack of waiting calls is full");
        } else if (spilled / PAGE == pages.size()) {
            pages.add(newArray.apply(PAGE));
        }
        System.arraycopy(window, 0, pages.get(spilled / PAGE), spilled % PAGE, BATCH);
        System.arraycopy(window, BATCH, window, 0, oldTop - BATCH);
        erase(window, oldTop - BATCH, BATCH);
        spilled += BATCH;
        top = oldTop - BATCH;
        return top;
    }

    /** Undoes the last {@link #spill}, and returns the new top. */
    @TruffleBoundary
    int refill(int oldTop) {
        spilled -= BATCH;
        A page = pages.get(spilled / PAGE);
        System.arraycopy(window, 0, window, BATCH, oldTop);
        System.arraycopy(page, spilled % PAGE, window, 0, BATCH);
        erase(page, spilled % PAGE, BATCH);
        top = oldTop + BATCH;
        return top;
    }

    private void erase(A cells, int start, int count) {
        if (blank != null) {
            System.arraycopy(blank, 0, cells, start, count);
        }
    }

    /** Goes back to an earlier state, whose cells are all still there. An exception may have left {@link #top} behind. */
    void restore(int oldSpilled, int oldTop) {
        while (spilled != oldSpilled) {
            int kept = Math.max(0, oldSpilled + oldTop - spilled);
            if (spilled > oldSpilled) {
                refill(kept);
            } else {
                spill(kept);
            }
        }
        top = oldTop;
        if (spilled == 0 && top == LOW) {
            pages.clear();
        }
    }

    /** Lets go of what an exception has left above the top. */
    void eraseAboveTop() {
        erase(window, top, SIZE - top);
    }
}
