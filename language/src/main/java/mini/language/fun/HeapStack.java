package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.nodes.MiniNode;
import mini.language.runtime.CallTrace;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;
import mini.syntax.tree.Span;

/**
 * The part of the call stack that has moved to the heap. It makes each suspended call on an empty Java stack, and
 * hands each value to the innermost waiting activation. With nothing waiting, it is a trampoline for tail calls.
 */
final class HeapStack {
    private final FunContext context;
    private final ArrayDeque<Suspension> segments = new ArrayDeque<>();
    private long depth;

    private HeapStack(FunContext context) {
        this.context = context;
    }

    /** Turns the result of an outermost call into a value. */
    static Object complete(Object result, FunContext context) {
        return result instanceof Suspension suspension ? run(suspension, context) : result;
    }

    @TruffleBoundary
    private static Object run(Suspension first, FunContext context) {
        HeapStack stack = new HeapStack(context);
        try {
            Object result = first;
            while (result instanceof Suspension || stack.hasWaiting()) {
                result = result instanceof Suspension suspension ? stack.call(suspension) : stack.resume(result);
            }
            return result;
        } catch (MiniError error) {
            stack.unwindInto(error.trace());
            throw error;
        }
    }

    private Object call(Suspension suspension) {
        if (!suspension.isEmpty()) {
            dropUsedSegment();
            suspension.trim();
            segments.push(suspension);
            depth += suspension.waitingCalls();
        }
        if (depth > context.maxDepth()) {
            Span span = suspension.site instanceof MiniNode call ? call.span() : Span.NONE;
            throw new MiniError(Faults.tooDeep(context.maxDepth(), span), suspension.site);
        }
        return suspension.makeCall(context.roomAt(depth));
    }

    private Object resume(Object value) {
        Suspension top = segments.element();
        Continuation continuation = (Continuation) top.take();
        depth -= continuation.calls();
        return continuation.resume(top, context.roomAt(depth), value);
    }

    private boolean hasWaiting() {
        dropUsedSegment();
        return !segments.isEmpty();
    }

    private void dropUsedSegment() {
        if (!segments.isEmpty() && segments.element().isEmpty()) {
            segments.pop();
        }
    }

    private void unwindInto(CallTrace trace) {
        SequencedMap<Continuation, long[]> counts = new LinkedHashMap<>();
        while (hasWaiting()) {
            Continuation continuation = (Continuation) segments.element().take();
            continuation.discard(segments.element());
            counts.computeIfAbsent(continuation, _ -> new long[1])[0]++;
        }
        counts.forEach((continuation, count) -> continuation.addTo(trace, count[0]));
    }
}
