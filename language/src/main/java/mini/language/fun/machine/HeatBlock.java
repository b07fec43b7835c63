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
    private static final int MAX_GUARDS = 48;

    /** A call warms as much as this many turns cool: a jump gains nothing if much else happens between two calls. */
    private static final int TURNS_PER_CALL = 256;

    /** In compiled code a call counts less, since the region would have to be compiled again. */
    private static final int INTERPRETER_WEIGHT = 1 << 12;

    private static final long INTERPRETED_CALL = (long) TURNS_PER_CALL * INTERPRETER_WEIGHT;
    private static final long COLDEST = -64 * INTERPRETED_CALL;

    /** How many guards come before it. */
    private final int position;

    private final long threshold;
    private long heat;
    private long lastCall = Long.MAX_VALUE;
    private @Nullable GuardBlock replacement;

    HeatBlock(CallSite site, int position) {
        super(site);
        this.position = position;
        this.threshold = INTERPRETED_CALL * hotCalls(site.instance);
        this.heat = position == 0 ? 0 : threshold;
    }

    /** A copy is known to be hot. Of the functions in a cycle, a recursive one should be first to take in the others. */
    private static long hotCalls(Instance instance) {
        long usual = instance.routine.program.settings.tuning().hotCalls();
        if (instance != instance.level.region.own()) {
            return usual / 4;
        }
        return instance.routine.code.isRecursive ? usual : usual * 4;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        long now = registers.stack.turns + registers.turns;
        long warming = TURNS_PER_CALL - Math.max(0, now - lastCall);
        lastCall = now;
        heat = Math.max(COLDEST, heat + warming * (CompilerDirectives.inInterpreter() ? INTERPRETER_WEIGHT : 1));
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
