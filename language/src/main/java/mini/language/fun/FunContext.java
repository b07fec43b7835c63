package mini.language.fun;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.nodes.Node;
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

    private static final ContextReference<FunContext> REFERENCE = ContextReference.create(MiniFunLanguage.class);

    private static final int MOST_INLINED_LEVELS = 64;

    private final long maxDepth;
    private final int stackCalls;
    private final StackRoom fullRoom;

    FunContext(OptionValues options) {
        this.maxDepth = Math.max(0, options.get(MAX_DEPTH));
        this.stackCalls = Math.clamp(options.get(STACK_CALLS), 0, StackRoom.MOST);
        this.fullRoom = StackRoom.ofEmptyStack(stackCalls);
    }

    static FunContext of(Node node) {
        return REFERENCE.get(node);
    }

    long maxDepth() {
        return maxDepth;
    }

    /**
     * The room for a fresh stack, when {@code depth} calls already wait on the heap. Only the heap checks the depth, so
     * the room shrinks near the limit, allowing for the inlined calls that it does not count.
     */
    StackRoom roomAt(long depth) {
        long safe = (maxDepth - depth) / MOST_INLINED_LEVELS;
        return safe >= stackCalls ? fullRoom : StackRoom.of((int) safe);
    }
}
