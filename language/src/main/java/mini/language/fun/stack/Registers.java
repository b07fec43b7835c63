package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;

/**
 * The top of a {@link CallStack} while code works on it. This object never escapes compiled code, so its fields are
 * kept in the processor's registers.
 */
public final class Registers {
    /** One check for room covers this many values and a label. */
    public static final int RUN = 32;

    private static final long[] NO_NUMBERS = {};
    private static final Object[] NO_REFERENCES = {};

    public final CallStack stack;
    private final long[] numbers;
    private final @Nullable Object[] references;
    private int numberTop;
    private int referenceTop;

    /** How many more calls may wait for a result. */
    public long room;

    /** Where to go on. */
    public int label;

    /** Turns of loops and recursions since the region was entered. */
    public long turns;

    /** The values of a jump that goes by way of a label. */
    public long[] carriedNumbers = NO_NUMBERS;

    public @Nullable Object[] carriedReferences = NO_REFERENCES;

    public Registers(CallStack stack) {
        this.stack = stack;
        this.numbers = stack.numbers.window;
        this.references = CompilerDirectives.castExact(stack.references.window, Object[].class);
        this.numberTop = stack.numbers.top;
        this.referenceTop = stack.references.top;
        this.room = stack.room;
        // Knowing the lengths, the compiler drops the bounds checks.
        if (numbers.length != PagedStack.SIZE || references.length != PagedStack.SIZE) {
            throw CompilerDirectives.shouldNotReachHere();
        }
    }

    /** Brings the stack up to date, for other code that runs under {@code waiting} more calls. */
    public void flush(int waiting) {
        stack.numbers.top = numberTop;
        stack.references.top = referenceTop;
        stack.room = room - waiting;
    }

    /** After other code has run, which may have moved the stack within its window. */
    public void reload() {
        numberTop = stack.numbers.top;
        referenceTop = stack.references.top;
    }

    /** Frees the processor's registers, or the compiler would keep the values for a deoptimisation. */
    @ExplodeLoop
    public void dropCarried(int numberCount, int referenceCount) {
        for (int i = 0; i < numberCount; i++) {
            carriedNumbers[i] = 0;
        }
        for (int i = 0; i < referenceCount; i++) {
            carriedReferences[i] = null;
        }
    }

    /** Grows and shrinks with the numbers on the stack. */
    public int height() {
        return stack.numbers.spilled + numberTop;
    }

    public void prepareToPushNumbers(BranchProfile deep) {
        numberTop = readyToPush(stack.numbers, numberTop, deep);
    }

    public void prepareToPushReferences(BranchProfile deep) {
        referenceTop = readyToPush(stack.references, referenceTop, deep);
    }

    public void prepareToPopNumbers(BranchProfile deep) {
        numberTop = readyToPop(stack.numbers, numberTop, deep);
    }

    public void prepareToPopReferences(BranchProfile deep) {
        referenceTop = readyToPop(stack.references, referenceTop, deep);
        // As in continueToPopNumbers.
        references[referenceTop] = null;
    }

    /**
     * Goes on with a run of pops that began with a label. The write to the free cell keeps the reads after it. The
     * compiler would otherwise merge those of several labels, and make them all before it has told the labels apart.
     */
    public void continueToPopNumbers() {
        numberTop = atLeast(PagedStack.LOW - 1, numberTop);
        numbers[numberTop] = 0;
    }

    private static int readyToPush(PagedStack<?> cells, int top, BranchProfile deep) {
        if (isRare(top > PagedStack.HIGH)) {
            deep.enter();
            top = cells.spill(top);
        }
        return atLeast(0, top);
    }

    private static int readyToPop(PagedStack<?> cells, int top, BranchProfile deep) {
        if (isRare(top < PagedStack.LOW)) {
            deep.enter();
            top = cells.refill(top);
        }
        return atLeast(PagedStack.LOW, top);
    }

    /** Returns {@code top}, in a way that tells the compiler its range and so spares a run its bounds checks. */
    private static int atLeast(int lowest, int top) {
        return ((top - lowest) & PagedStack.HIGH) + lowest;
    }

    private static boolean isRare(boolean condition) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, condition);
    }

    public void pushNumber(long number) {
        numbers[numberTop++] = number;
    }

    public long popNumber() {
        return numbers[--numberTop];
    }

    /** Free cells are null already, and a write would cost a barrier. */
    public void pushNull() {
        referenceTop++;
    }

    public void pushReference(Object reference) {
        references[referenceTop++] = reference;
    }

    public @Nullable Object popReference() {
        int index = --referenceTop;
        Object reference = references[index];
        references[index] = null;
        return reference;
    }
}
