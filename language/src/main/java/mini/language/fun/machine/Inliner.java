package mini.language.fun.machine;

import mini.language.fun.closure.Shape;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Operand;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the copy that a hot call jumps to. A private copy is best: its caller stays in registers, and closures that
 * pass between the two are never allocated. But each copy takes time to compile, so sizes, in terms, are bounded.
 */
final class Inliner {
    /** Such as the cell of a list, which only passes its contents on. Each tail call gets its own copy. */
    private static final int TINY_FUNCTION = 8;

    private static final int SMALL_FUNCTION = 80;

    /** A copy of a recursive function only saves some of its pushes, and so is made only in a small region. */
    private static final int RECURSION_BUDGET = 90;

    private static final int REGION_BUDGET = 1000;
    private static final int SPLIT_SIZE = 4;
    private static final int MAX_TAIL_CHAIN = 4;
    private static final int GUARDS_BEFORE_FORWARDING = 3;
    private static final int MAX_DEPTH = 5;
    static final int MAX_CALLS_PER_FRAME = MAX_DEPTH + 1;

    private Inliner() {}

    /** The next entry of the site's inline cache, or what replaces them all, or null if the call must stay a Truffle call. */
    static @Nullable CallBlock guardFor(CallSite site, Shape shape) {
        Routine callee = (Routine) shape.function;
        Region region = site.region;
        if (shape.missing > site.arguments) {
            return new GuardBlock(site, shape, null);
        } else if (callee.program != region.routine.program) {
            return null;
        }
        Level outermost = region.outermost();
        if (!site.instance.routine.code.isForwarding()) {
            Instance copy = site.isTail ? atSameLevel(site, callee) : atOwnLevel(site, callee);
            if (site.guards >= GUARDS_BEFORE_FORWARDING && (copy == null || outermost.shares(copy))) {
                region.forwards = true;
                return new ForwardBlock(site);
            } else if (copy != null) {
                return new GuardBlock(site, shape, copy);
            }
        }
        boolean fits = region.fits(callee.code, outermost.base) && region.size + callee.code.size() <= REGION_BUDGET;
        return fits || outermost.has(callee) ? new GuardBlock(site, shape, outermost.shared(callee, null)) : null;
    }

    /** Whether the region has room for another copy of a call, which it then counts. */
    static boolean maySplit(Region region) {
        if (region.isObserved()
                || region.size >= region.routine.program.settings.tuning().inliningBudget()) {
            return false;
        }
        region.size += SPLIT_SIZE;
        return true;
    }

    private static @Nullable Instance atOwnLevel(CallSite site, Routine callee) {
        Level level = site.callees();
        return level.has(callee) || (site.depth <= MAX_DEPTH && mayCopy(site, callee, level))
                ? level.shared(callee, site.instance)
                : null;
    }

    private static @Nullable Instance atSameLevel(CallSite site, Routine callee) {
        Level level = site.instance.level;
        int chain = 0;
        Instance cycle = null;
        for (Instance earlier = site.instance; earlier != null && earlier.level == level; earlier = earlier.parent) {
            cycle = cycle == null && earlier.routine == callee ? earlier : cycle;
            chain++;
        }
        boolean mayCopy = mayCopy(site, callee, level);
        if (mayCopy
                && callee.code.size() <= TINY_FUNCTION
                && chain < MAX_TAIL_CHAIN
                && (cycle == null || appliesAResult(site))) {
            return new Instance(callee, level, site.instance);
        } else if (cycle != null) {
            return cycle;
        }
        return mayCopy || level.has(callee) ? level.shared(callee, site.instance) : null;
    }

    /** Such a closure is often new, and a copy of its function then knows what it holds. */
    private static boolean appliesAResult(CallSite site) {
        return site.call.operands().getFirst() instanceof Operand.Temporary;
    }

    private static boolean mayCopy(CallSite site, Routine callee, Level level) {
        int recursion = 0;
        for (Instance caller = site.instance; caller != null; caller = caller.parent) {
            recursion += caller.routine == callee ? 1 : 0;
        }
        FunctionCode code = callee.code;
        return recursion <= callee.program.settings.tuning().inliningRecursion()
                && code.size() <= SMALL_FUNCTION
                && site.region.fits(code, level.base)
                && site.region.size + code.size()
                        <= budget(site, code, code.isRecursive || (recursion > 0 && !appliesAResult(site)));
    }

    /** Up to what size of the region a copy of the callee pays. */
    private static int budget(CallSite site, FunctionCode callee, boolean isRecursive) {
        int budget = site.region.routine.program.settings.tuning().inliningBudget();
        if (!callee.waits()) {
            return budget;
        } else if ((site.isPolymorphic || site.region.forwards)
                && (site.waiting == null || !site.waiting.call.resultIsApplied())) {
            // Copies of many callees that call each other multiply, and here would save no closure.
            return 0;
        } else if (callee.callsItself(Exit.Call.Kind.LOOP)) {
            // In a loop that also waits for itself, returns would land in the middle of the copy.
            return callee.callsItself(Exit.Call.Kind.WAITING) ? 0 : budget;
        } else if (isRecursive) {
            return Math.min(budget, RECURSION_BUDGET);
        }
        return budget;
    }
}
