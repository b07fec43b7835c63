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

    private static final long COLDEST = -64 * TURNS_PER_CALL;

    /** In compiled code, so many calls cost about as much as compiling the region again. */
    private static final int COMPILED_CALLS = 1 << 18;

    private final long threshold;
    private long heat;
    private int compiledCalls;
    private long lastCall = Long.MAX_VALUE;
    private @Nullable CallBlock replacement;

    HeatBlock(CallSite site) {
        super(site);
        this.threshold = TURNS_PER_CALL * hotCalls(site.instance);
        this.heat = site.guards == 0 ? 0 : threshold;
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
        Object callee = SlotValues.get(frame, site.first);
        if (CompilerDirectives.inInterpreter()) {
            return warm(callee, registers.stack.turns + registers.turns) && specialize(callee);
        } else if (++compiledCalls > COMPILED_CALLS && specialize(callee)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return true;
        }
        return false;
    }

    private boolean warm(Object callee, long now) {
        heat = Math.max(COLDEST, heat + TURNS_PER_CALL - Math.max(0, now - lastCall));
        lastCall = now;
        if (!(callee instanceof Closure closure)) {
            return false;
        }
        Routine routine = (Routine) closure.shape.function;
        site.noteCallee(routine);
        // A callee that the region holds anyway costs only a guard, and its own region then stays cold.
        return heat > threshold
                || (routine != region.routine && region.outermost().has(routine));
    }

    @TruffleBoundary
    private boolean specialize(Object callee) {
        heat = 0;
        compiledCalls = 0;
        return site.guards < MAX_GUARDS
                && !region.isObserved()
                && callee instanceof Closure closure
                && atomic(() -> replacement != null || replaceWithGuard(closure.shape));
    }

    private boolean replaceWithGuard(Shape shape) {
        replacement = Inliner.guardFor(site, shape);
        if (replacement == null) {
            return false;
        }
        if (site.guards++ == 0) {
            site.firstGuard = index;
        }
        region.body.put(replacement instanceof ForwardBlock ? site.firstGuard : index, replacement);
        return true;
    }

    @Override
    int successor(boolean outcome) {
        return outcome ? requireNonNull(replacement).index : region.body.add(new ColdCallBlock(site, false)).index;
    }
}
