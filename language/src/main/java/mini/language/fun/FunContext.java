package mini.language.fun;

import com.oracle.truffle.api.Option;
import mini.language.fun.stack.CallStack;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;

/** The limits on recursion. */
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

    private static final int MAX_STACK_CALLS = 4096;

    private final long maxDepth;
    private final int stackCalls;

    FunContext(OptionValues options) {
        this.maxDepth = Math.max(0, options.get(MAX_DEPTH));
        this.stackCalls = Math.clamp(options.get(STACK_CALLS), 0, MAX_STACK_CALLS);
    }

    CallStack newStack() {
        return new CallStack(maxDepth, stackCalls);
    }
}
