package mini.language.fun.stack;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * The top of a {@link CallStack} while code works on it. This object never escapes compiled code, so its fields are
 * kept in the processor's registers.
 */
public final class Registers {
    public final CallStack stack;
    private long[] numbers;
    private @Nullable Object[] references;
    private long numberTop;
    private long referenceTop;

    /** How many more calls may wait for a result. */
    public long room;

    /** Where to go on. */
    public int label;

    /** Turns of loops and recursions since the region was entered. Fully compiled code does not count them. */
    public long turns;

    /** The values of a jump to a label. A result is the first reference, or the first number if that is null. */
    public final long[] carriedNumbers;

    public final @Nullable Object[] carriedReferences;

    public Registers(CallStack stack, int carriedNumbers, int carriedReferences) {
        this.stack = stack;
        this.room = stack.room;
        this.carriedNumbers = new long[carriedNumbers];
        this.carriedReferences = new Object[carriedReferences];
        load();
    }

    public Registers(CallStack stack) {
        this(stack, 1, 1);
    }

    private void load() {
        numbers = nonNull(stack.numbers.segment);
        references = stack.references.segment;
        numberTop = stack.numbers.top;
        referenceTop = stack.references.top;
    }

    /** Otherwise the compiler allows at each access for a null array, which to {@code Unsafe} means an address. */
    private static <A> A nonNull(@Nullable A segment) {
        if (segment == null) {
            throw CompilerDirectives.shouldNotReachHere();
        }
        return segment;
    }

    /** Counts a turn, and tells whether code that is not fully compiled has made so many. */
    public boolean mustPause(int limit) {
        return CompilerDirectives.hasNextTier() && ++turns >= limit;
    }

    /** Brings the stack up to date, for other code that runs under {@code waiting} more calls. */
    public void flush(int waiting) {
        stack.numbers.top = numberTop;
        stack.references.top = referenceTop;
        stack.room = room - waiting;
    }

    /**
     * Tells compiled code that the label is this one. The sums change nothing, and the compiler drops them late. By then
     * it has given each label its own arithmetic on the registers, which it would otherwise share and do for all labels.
     */
    public void arriveAt(int known) {
        int zero = label ^ known;
        numberTop += zero;
        referenceTop += zero;
        room += zero;
        label = 0;
    }

    public void setResult(long number) {
        carriedNumbers[0] = number;
        carriedReferences[0] = null;
    }

    public void setResult(Object reference) {
        carriedNumbers[0] = 0;
        carriedReferences[0] = reference;
    }

    public Object result() {
        Object reference = carriedReferences[0];
        return reference == null ? (Object) carriedNumbers[0] : reference;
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

    /** If the stack lacks cells of either kind, {@link #grow} before pushing them. */
    public boolean lacksNumbers(int cells) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, numberTop < cells);
    }

    public boolean lacksReferences(int cells) {
        return CompilerDirectives.injectBranchProbability(
                CompilerDirectives.SLOWPATH_PROBABILITY, referenceTop < cells);
    }

    /** At most so many frames can be added without a call of {@link #grow} or {@link #shrink}. */
    public int framesPerSegment() {
        return numbers.length;
    }

    public void grow(int numberCells, int referenceCells) {
        flush(0);
        stack.grow(numberCells, referenceCells);
        load();
    }

    /** After {@link CallStack#UNDERFLOW} has been popped. */
    public void shrink() {
        flush(0);
        stack.shrink();
        load();
    }

    public void pushNumber(long number) {
        Cells.write(nonNull(numbers), --numberTop, number);
    }

    public long popNumber() {
        return Cells.read(nonNull(numbers), numberTop++);
    }

    public void pushReference(@Nullable Object reference) {
        Cells.write(references, --referenceTop, reference);
    }

    public @Nullable Object popReference() {
        Object reference = Cells.read(references, referenceTop);
        Cells.write(references, referenceTop++, null);
        return reference;
    }
}
