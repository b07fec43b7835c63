package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;

/**
 * The top of a {@link CallStack} while code works on it. This object never escapes compiled code, so its fields are
 * kept in the processor's registers.
 */
public final class Registers {
    /** One check for room covers this many values and a label. */
    public static final int RUN = 32;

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

    public Registers(CallStack stack) {
        this.stack = stack;
        this.numbers = stack.numbers.cells;
        this.references = CompilerDirectives.castExact(stack.references.cells, Object[].class);
        this.numberTop = stack.numbers.top;
        this.referenceTop = stack.references.top;
        this.room = stack.room;
        // Knowing the lengths, the compiler drops the bounds checks.
        if (numbers.length != Ring.SIZE || references.length != Ring.SIZE) {
            throw CompilerDirectives.shouldNotReachHere();
        }
    }

    /** Brings the stack up to date, for other code that runs under {@code waiting} more calls. */
    public void flush(int waiting) {
        stack.numbers.top = numberTop;
        stack.references.top = referenceTop;
        stack.room = room - waiting;
    }

    /** How many numbers are on the stack. */
    public int height() {
        return numberTop;
    }

    public void prepareToPushNumbers(BranchProfile deep) {
        if (isRare(numberTop > stack.numbers.high)) {
            deep.enter();
            stack.numbers.spill();
        }
    }

    public void prepareToPushReferences(BranchProfile deep) {
        if (isRare(referenceTop > stack.references.high)) {
            deep.enter();
            stack.references.spill();
        }
    }

    public void prepareToPopNumbers(BranchProfile deep) {
        if (isRare(numberTop < stack.numbers.low)) {
            deep.enter();
            stack.numbers.refill();
        }
    }

    public void prepareToPopReferences(BranchProfile deep) {
        if (isRare(referenceTop < stack.references.low)) {
            deep.enter();
            stack.references.refill();
        }
    }

    private static boolean isRare(boolean condition) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, condition);
    }

    public void pushNumber(long number) {
        numbers[numberTop++ & Ring.MASK] = number;
    }

    public long popNumber() {
        return numbers[--numberTop & Ring.MASK];
    }

    public void pushReference(@Nullable Object reference) {
        references[referenceTop++ & Ring.MASK] = reference;
    }

    public @Nullable Object popReference() {
        int index = --referenceTop & Ring.MASK;
        Object reference = references[index];
        references[index] = null;
        return reference;
    }
}
