package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/**
 * The waiting calls of one thread. Numbers and references are in two stacks, so that a number is neither boxed nor
 * given a reference's room as well. The last number of each frame is a label, which says what the frame holds.
 */
public final class CallStack {
    /** The label of the frame that {@link #grow} pushes. A return that meets it must {@link #shrink}, and pop again. */
    public static final int UNDERFLOW = 0;

    private static final int UNDERFLOW_CELLS = 3;

    /** What {@link #moveTo} restores. */
    public record Position(long numbers, long references, long room) {}

    final SegmentedStack<long[]> numbers = new SegmentedStack<>(long[]::new);
    final SegmentedStack<Object[]> references = new SegmentedStack<>(Object[]::new);

    public final long maxDepth;

    /** How many more calls may wait for a result. */
    public long room;

    /** How many more calls may nest on Java's stack. */
    public int nesting;

    /** How many tail calls are on Java's stack, for a debugger to show. */
    public int nestedTailCalls;

    /** Turns of loops and recursions: a rough clock that does not depend on the machine. */
    public long turns;

    public CallStack(long maxDepth, int nesting) {
        this.maxDepth = maxDepth;
        this.room = maxDepth;
        this.nesting = nesting;
    }

    public Position position() {
        return new Position(numbers.position(), references.position(), room);
    }

    public void moveTo(Position earlier) {
        numbers.moveTo(earlier.numbers);
        references.moveTo(earlier.references);
        room = earlier.room;
    }

    /** After a call from another language: frees the segments of its recursion, and any values that were not popped. */
    public void release(boolean hasLeftValues) {
        if (hasLeftValues || room == maxDepth) {
            numbers.dropUnusedSegments();
            references.dropUnusedSegments();
        }
        if (hasLeftValues) {
            Arrays.fill(references.segment, 0, (int) references.top, null);
        }
    }

    /** Makes room for a frame, above one that says where the stacks were. */
    @TruffleBoundary
    void grow(int numberCells, int referenceCells) {
        long numbersWere = numbers.position();
        long referencesWere = references.position();
        numbers.reserve(UNDERFLOW_CELLS + numberCells);
        references.reserve(referenceCells);
        for (long cell : new long[] {numbersWere, referencesWere, UNDERFLOW}) {
            numbers.segment[(int) --numbers.top] = cell;
        }
    }

    /** Undoes {@link #grow}, whose label has been popped. */
    @TruffleBoundary
    void shrink() {
        references.moveTo(numbers.segment[(int) numbers.top]);
        numbers.moveTo(numbers.segment[(int) numbers.top + 1]);
    }
}
