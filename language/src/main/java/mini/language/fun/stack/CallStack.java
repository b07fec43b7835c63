package mini.language.fun.stack;

import java.util.function.Supplier;

/**
 * The waiting calls of one thread. Numbers and references are in two stacks, so that a number is neither boxed nor
 * given a reference's room as well.
 */
public final class CallStack {
    final PagedStack<long[]> numbers = new PagedStack<>(long[]::new);
    final PagedStack<Object[]> references = new PagedStack<>(Object[]::new);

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

    /** Runs a call from another language, and leaves the stack as it was however that call ends. */
    public Object preserving(Supplier<Object> call) {
        int numbersSpilled = numbers.spilled;
        int numberTop = numbers.top;
        int referencesSpilled = references.spilled;
        int referenceTop = references.top;
        long roomBefore = room;
        boolean failed = true;
        try {
            Object result = call.get();
            failed = false;
            return result;
        } finally {
            room = roomBefore;
            numbers.restore(numbersSpilled, numberTop);
            references.restore(referencesSpilled, referenceTop);
            if (failed) {
                references.eraseAboveTop();
            }
        }
    }
}
