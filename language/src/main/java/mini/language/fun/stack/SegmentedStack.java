package mini.language.fun.stack;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.function.IntFunction;

/**
 * A stack in a list of arrays, so that it grows without being copied. Each is filled from its end, and so the test for
 * room is a comparison with a constant.
 *
 * @param <A> the type of the arrays
 */
final class SegmentedStack<A> {
    /**
     * Most recursions stay in the first segment, and their compiled code then has no path for growing the stack. The
     * native executable's collector never moves an array this long.
     */
    private static final int SIZE = 1 << 16;

    private final ArrayList<A> segments = new ArrayList<>();
    private final IntFunction<A> newArray;
    private int index;

    A segment;

    /** The index of the last cell pushed, which is also the number of free cells in the segment. */
    long top = SIZE;

    SegmentedStack(IntFunction<A> newArray) {
        this.newArray = newArray;
        this.segment = newArray.apply(SIZE);
        segments.add(segment);
    }

    /** Goes on in the next segment, unless this one has so many free cells. */
    void reserve(int cells) {
        if (top >= cells) {
            return;
        }
        int next = index + 1;
        if (next == segments.size() || Array.getLength(segments.get(next)) < cells) {
            segments.add(next, newArray.apply(Math.max(cells, SIZE)));
        }
        index = next;
        segment = segments.get(next);
        top = Array.getLength(segment);
    }

    /** The segment and the top, in one word. */
    long position() {
        return (long) index << Integer.SIZE | top;
    }

    void moveTo(long position) {
        int earlier = (int) (position >>> Integer.SIZE);
        if (earlier != index) {
            index = earlier;
            segment = segments.get(earlier);
        }
        top = (int) position;
    }

    void dropUnusedSegments() {
        segments.subList(index + 1, segments.size()).clear();
    }
}
