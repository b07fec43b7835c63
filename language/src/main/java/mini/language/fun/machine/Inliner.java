package mini.language.fun.machine;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the copy that a hot call jumps to. A private copy is best: its caller stays in registers, and closures that
 * pass between the two are never allocated. But each copy takes time to compile, so sizes, in terms, are bounded.
 */
final class Inliner {
    /** Such as the cell of a list, which only passes its contents on. Each tail call gets its own copy. */
    private static final int TINY_FUNCTION = 8;

    private static final int SMALL_FUNCTION = 80;
    private static final int REGION_BUDGET = 1000;
    private static final int MAX_DEPTH = 5;
    private static final int MAX_TAIL_CHAIN = 4;

    private Inliner() {}

    /** Returns null if the call must stay a Truffle call. */
    static @Nullable Instance copyFor(CallSite site, Routine callee) {
        Region region = site.region;
        if (callee.program != region.routine.program) {
            return null;
        }
        Instance inlined = site.isTail ? atSameLevel(site, callee) : atOwnLevel(site, callee);
        if (inlined != null) {
            return inlined;
        }
        Level outermost = region.outermost();
        boolean fits = region.fits(callee.code, outermost.base) && region.size + callee.code.size() <= REGION_BUDGET;
        return fits || outermost.has(callee) ? outermost.shared(callee, null) : null;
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
        for (Instance earlier = site.instance; earlier != null && earlier.level == level; earlier = earlier.parent) {
            if (earlier.routine == callee) {
                return earlier;
            }
            chain++;
        }
        if (!mayCopy(site, callee, level)) {
            return level.has(callee) ? level.shared(callee, site.instance) : null;
        }
        return callee.code.size() <= TINY_FUNCTION && chain < MAX_TAIL_CHAIN
                ? new Instance(callee, level, site.instance)
                : level.shared(callee, site.instance);
    }

    private static boolean mayCopy(CallSite site, Routine callee, Level level) {
        int recursion = 0;
        for (Instance caller = site.instance; caller != null; caller = caller.parent) {
            recursion += caller.routine == callee ? 1 : 0;
        }
        Tuning tuning = callee.program.settings.tuning();
        // A function that waits for nothing has no label, and so adds no way into a loop.
        int budget = tuning.inliningBudget() * (callee.code.waits() ? 1 : 2);
        return recursion <= tuning.inliningRecursion()
                && callee.code.size() <= SMALL_FUNCTION
                && site.region.size + callee.code.size() <= budget
                && site.region.fits(callee.code, level.base);
    }
}
