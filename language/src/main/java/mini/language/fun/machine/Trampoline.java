package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.fun.stack.CallStack;
import mini.language.fun.stack.Registers;
import mini.language.runtime.CallTrace;
import mini.language.runtime.MiniError;
import org.jspecify.annotations.Nullable;

/**
 * Enters regions one after another until a call has its value, so that Java's stack does not grow. When a region is
 * left while it has calls waiting, the region and {@link Labels#LEAVE} are pushed on top of them.
 */
final class Trampoline {
    private static final BranchProfile ANY_DEPTH = BranchProfile.getUncached();

    private Trampoline() {}

    static Object run(CallStack stack, Transfer call, @Nullable Node caller) {
        int bottom = new Registers(stack).height();
        pushLeave(stack, null);
        Transfer next = call;
        try {
            while (true) {
                Transfer transfer = (Transfer) next.region.target().call(caller, stack, next);
                Registers registers = new Registers(stack);
                if (transfer.label != Labels.LEAVE) {
                    if (transfer.region != next.region && hasWaitingCalls(registers)) {
                        pushLeave(stack, next.region);
                    }
                    next = transfer;
                } else if (registers.height() == bottom) {
                    return requireNonNull(transfer.take()[BlockLoopNode.RESULT]);
                } else {
                    next = new Transfer(popRegion(registers), Labels.RETURN, transfer.take());
                    registers.flush(0);
                }
            }
        } catch (MiniError error) {
            unwind(new Registers(stack), next.region, bottom, error.trace());
            throw error;
        }
    }

    private static void pushLeave(CallStack stack, @Nullable Region left) {
        Registers registers = new Registers(stack);
        if (left != null) {
            registers.prepareToPushReferences(ANY_DEPTH);
            registers.pushReference(left);
        }
        registers.prepareToPushNumbers(ANY_DEPTH);
        registers.pushNumber(Labels.LEAVE);
        registers.flush(0);
    }

    /** Does not flush, so the label stays on the stack. */
    private static boolean hasWaitingCalls(Registers registers) {
        return popLabel(registers) != Labels.LEAVE;
    }

    private static int popLabel(Registers registers) {
        registers.prepareToPopNumbers(ANY_DEPTH);
        return (int) registers.popNumber();
    }

    private static Region popRegion(Registers registers) {
        registers.prepareToPopReferences(ANY_DEPTH);
        return (Region) requireNonNull(registers.popReference());
    }

    private static void unwind(Registers registers, Region innermost, int bottom, CallTrace trace) {
        SequencedMap<CallSite, long[]> counts = new LinkedHashMap<>();
        Region region = innermost;
        while (registers.height() > bottom) {
            int label = popLabel(registers);
            if (label != Labels.LEAVE) {
                ResumeBlock waiting = region.labels().resume(label);
                waiting.discard(registers);
                counts.computeIfAbsent(waiting.site, _ -> new long[1])[0]++;
            } else if (registers.height() > bottom) {
                region = popRegion(registers);
            }
        }
        registers.flush(0);
        counts.forEach((site, count) -> site.addTo(trace, count[0]));
    }
}
