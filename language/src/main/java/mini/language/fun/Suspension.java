package mini.language.fun;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;

/**
 * A call that found no room on the stack. It is returned in place of a value, and each activation on the way that was
 * waiting for that value adds what it needs to go on later. One that made a tail call adds nothing.
 */
final class Suspension implements TruffleObject {
    private static final Object[] NOTHING = {};
    private static final long[] NO_NUMBERS = {};

    /** Stands in {@link #saved} for the next of {@link #numbers}: a box would triple the memory of deep recursion. */
    private static final class Unboxed {}

    private static final Unboxed UNBOXED = new Unboxed();

    final Node site;
    private final CallTarget target;
    private Object[] arguments;

    /** For each waiting activation, innermost first: its {@link Continuation}, its closure, its live variables. */
    private Object[] saved = NOTHING;

    private int size;
    private int position;
    private long[] numbers = NO_NUMBERS;
    private int numberCount;
    private int numberPosition;
    private int waitingCalls;

    Suspension(Node site, CallTarget target, Object[] arguments) {
        this.site = site;
        this.target = target;
        this.arguments = arguments;
    }

    Object makeCall(StackRoom room) {
        Object[] released = arguments;
        arguments = NOTHING;
        released[CallArguments.ROOM] = room;
        return target.call(released);
    }

    void beginActivation(Continuation continuation, int values) {
        if (size + 1 + values > saved.length || numberCount + values > numbers.length) {
            grow(1 + values);
        }
        waitingCalls += continuation.calls();
        add(continuation);
    }

    @TruffleBoundary
    private void grow(int needed) {
        saved = Arrays.copyOf(saved, 4 * (size + needed));
        numbers = Arrays.copyOf(numbers, 4 * (numberCount + needed));
    }

    /** Gives up the spare capacity, as the suspension may now wait for a long time. */
    void trim() {
        saved = Arrays.copyOf(saved, size);
        numbers = Arrays.copyOf(numbers, numberCount);
    }

    void addLong(long value) {
        add(UNBOXED);
        numbers[numberCount++] = value;
    }

    boolean nextIsLong() {
        return saved[position] instanceof Unboxed;
    }

    long takeLong() {
        position++;
        return numbers[numberPosition++];
    }

    void skip() {
        numberPosition += take() instanceof Unboxed ? 1 : 0;
    }

    void add(Object value) {
        saved[size++] = value;
    }

    int waitingCalls() {
        return waitingCalls;
    }

    boolean isEmpty() {
        return position == size;
    }

    /** Hands over the next saved value, and lets go of it. */
    Object take() {
        Object value = saved[position];
        saved[position++] = NOTHING;
        return value;
    }
}
