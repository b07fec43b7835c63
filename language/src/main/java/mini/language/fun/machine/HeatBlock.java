package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/**
 * The end of a call's inline cache. It counts the calls that get this far, and when they are frequent it replaces
 * itself with a {@link GuardBlock} for the present callee.
 */
final class HeatBlock extends CallBlock {
    private static final int MAX_GUARDS = 16;

    /** A call in compiled code counts 1: to make it a jump, the region must be compiled again. */
    private static final int INTERPRETED_CALL = 1 << 12;

    /** A call gains nothing from being a jump if much else happens before the next. */
    private static final int COOLING_PER_PAUSE = 2 * INTERPRETED_CALL;

    private static final int COLDEST = -256 * INTERPRETED_CALL;

    /** How many guards come before it. */
    private final int position;

    private final long threshold;
    private long heat;
    private int pausesAtLastCall = -1;
    private @Nullable GuardBlock replacement;

    HeatBlock(CallSite site, int position) {
        super(site);
        this.position = position;
        int hotCalls = region.routine.program.settings.hotCalls();
        // A copy was made because it is hot, and so are most of its calls.
        this.threshold = (long) INTERPRETED_CALL * (site.instance.routine == region.routine ? hotCalls : hotCalls / 4);
        this.heat = position == 0 ? 0 : threshold;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        int pauses = registers.stack.pauses;
        if (pauses != pausesAtLastCall) {
            long cooling = pausesAtLastCall < 0 ? 0 : (long) COOLING_PER_PAUSE * Math.abs(pauses - pausesAtLastCall);
            heat = Math.max(COLDEST, heat - cooling);
            pausesAtLastCall = pauses;
        }
        heat += CompilerDirectives.inInterpreter() ? INTERPRETED_CALL : 1;
        return profile(heat > threshold && specialize(SlotValues.get(frame, site.first)));
    }

    @TruffleBoundary
    private boolean specialize(Object callee) {
        heat = 0;
        return position < MAX_GUARDS
                && !region.isObserved()
                && callee instanceof Closure closure
                && atomic(() -> replacement != null || replaceWithGuard(closure.shape));
    }

    private boolean replaceWithGuard(Shape shape) {
        Instance target = shape.missing > site.arguments ? null : Inliner.copyFor(site, (Routine) shape.function);
        if (target == null && shape.missing == site.arguments) {
            return false;
        }
        replacement = new GuardBlock(site, position, shape, target);
        replacement.index = index;
        replace(replacement, "a hot call");
        return true;
    }

    @Override
    Block successor(boolean outcome) {
        return outcome ? requireNonNull(replacement) : region.body.add(new ColdCallBlock(site, false));
    }
}
