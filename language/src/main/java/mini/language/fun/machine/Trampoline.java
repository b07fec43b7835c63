package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.nodes.Node;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.fun.stack.CallStack;
import mini.language.fun.stack.Registers;
import mini.language.runtime.CallTrace;
import mini.language.runtime.MiniError;
import org.jspecify.annotations.Nullable;

/**
 * Enters regions one after another until a call has its value, so that Java's stack does not grow. When a region is
 * left while it has calls waiting, the region and {@link Labels#LEAVE} are pushed on top of them. The label at the
 * bottom has no region.
 */
final class Trampoline {
    private Trampoline() {}

    /** Leaves the stack as it was, however the call ends. */
    static Object run(CallStack stack, Transfer call, @Nullable Node caller) {
        CallStack.Position bottom = stack.position();
        Transfer next = call;
        try {
            pushLeave(new Registers(stack), null);
            while (true) {
                Transfer transfer = (Transfer) next.region.target().call(caller, stack, next);
                Registers registers = new Registers(stack);
                if (transfer.label != Labels.LEAVE) {
                    if (transfer.region != next.region && hasWaitingCalls(registers)) {
                        pushLeave(registers, next.region);
                    }
                    next = transfer;
                } else if (registers.popReference() instanceof Region left) {
                    next = new Transfer(left, Labels.RETURN, transfer.take());
                } else {
                    return requireNonNull(transfer.take()[BlockLoopNode.RESULT]);
                }
                registers.flush(0);
            }
        } catch (MiniError error) {
            unwind(new Registers(stack), next.region, error.trace());
            throw error;
        } finally {
            stack.moveTo(bottom);
        }
    }

    private static void pushLeave(Registers registers, @Nullable Region left) {
        if (registers.lacksNumbers(1) || registers.lacksReferences(1)) {
            registers.grow(1, 1);
        }
        registers.pushReference(left);
        registers.pushNumber(Labels.LEAVE);
        registers.flush(0);
    }

    private static boolean hasWaitingCalls(Registers registers) {
        int label = popLabel(registers);
        registers.pushNumber(label);
        return label != Labels.LEAVE;
    }

    private static int popLabel(Registers registers) {
        int label = (int) registers.popNumber();
        while (label == CallStack.UNDERFLOW) {
            registers.shrink();
            label = (int) registers.popNumber();
        }
        return label;
    }

    private static void unwind(Registers registers, Region innermost, CallTrace trace) {
        SequencedMap<CallSite, long[]> counts = new LinkedHashMap<>();
        for (Region region = innermost; region != null; ) {
            if (region.labels().target(popLabel(registers)).block instanceof ResumeBlock waiting) {
                waiting.discard(registers);
                counts.computeIfAbsent(waiting.site, _ -> new long[1])[0]++;
            } else {
                region = (Region) registers.popReference();
            }
        }
        counts.forEach((site, count) -> site.addTo(trace, count[0]));
    }
}
