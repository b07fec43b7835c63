package mini.language.fun;

import com.oracle.truffle.api.Option;
import mini.language.fun.machine.Tuning;
import mini.language.fun.stack.CallStack;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;

/** The limits on recursion, and the tuning of calls. */
@Option.Group("minifun")
final class FunContext {
    @Option(
            name = "MaxDepth",
            help = "How many calls may wait for a result (default: 20000000).",
            usageSyntax = "<calls>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Long> MAX_DEPTH = new OptionKey<>(20_000_000L);

    @Option(
            name = "StackCalls",
            help = "How many calls may nest on the thread's stack before they move to the heap (default: 128).",
            usageSyntax = "<calls>",
            category = OptionCategory.EXPERT,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> STACK_CALLS = new OptionKey<>(128);

    @Option(
            name = "HotCalls",
            help = "After how many calls a function is copied into its caller (default: 32).",
            usageSyntax = "<calls>",
            category = OptionCategory.EXPERT)
    static final OptionKey<Integer> HOT_CALLS = new OptionKey<>(32);

    @Option(
            name = "InliningBudget",
            help = "Up to what size a function takes in copies of those it calls (default: 250).",
            usageSyntax = "<terms>",
            category = OptionCategory.EXPERT)
    static final OptionKey<Integer> INLINING_BUDGET = new OptionKey<>(250);

    @Option(
            name = "InliningRecursion",
            help = "How often a function is copied into itself (default: 1).",
            usageSyntax = "<times>",
            category = OptionCategory.EXPERT)
    static final OptionKey<Integer> INLINING_RECURSION = new OptionKey<>(1);

    @Option(
            name = "CompactClosures",
            help = "Keep the values of a small closure in fields instead of a frame (default: true).",
            usageSyntax = "true|false",
            category = OptionCategory.EXPERT)
    static final OptionKey<Boolean> COMPACT_CLOSURES = new OptionKey<>(true);

    private static final int MAX_STACK_CALLS = 4096;

    final Tuning tuning;

    private final long maxDepth;
    private final int stackCalls;

    FunContext(OptionValues options) {
        this.tuning = tuning(options);
        this.maxDepth = Math.max(0, options.get(MAX_DEPTH));
        this.stackCalls = Math.clamp(options.get(STACK_CALLS), 0, MAX_STACK_CALLS);
    }

    static Tuning tuning(OptionValues options) {
        return new Tuning(
                Math.max(0, options.get(HOT_CALLS)),
                options.get(INLINING_BUDGET),
                options.get(INLINING_RECURSION),
                options.get(COMPACT_CLOSURES));
    }

    CallStack newStack() {
        return new CallStack(maxDepth, stackCalls);
    }
}
