package mini.language.fun.code;

import java.util.List;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function. Directly nested functions, as in {@code fun x => fun y => t}, are merged into one with several
 * parameters. Slot 0 holds the running closure, the next slots the parameters, and the rest whatever is in scope.
 */
public final class FunctionCode {
    public static final int SELF = 0;
    public static final int MAX_ARITY = 8;

    /** Its position among the program's functions. */
    public final int index;

    public final String name;
    public final Span span;
    public final List<String> parameters;
    public final int arity;
    public final boolean isRecursive;

    private List<BasicBlock> blocks = List.of();
    private List<Variable> captured = List.of();
    private int slots;
    private int size;
    private volatile @Nullable Liveness liveness;

    public FunctionCode(int index, String name, Span span, List<String> parameters, boolean isRecursive) {
        this.index = index;
        this.name = name;
        this.span = span;
        this.isRecursive = isRecursive;
        this.parameters = parameters;
        this.arity = parameters.size();
    }

    /** Comes after the constructor, since the body may refer to the function. */
    public void define(List<BasicBlock> body, List<Variable> free, int slotCount, int termCount) {
        blocks = body;
        captured = free;
        slots = slotCount;
        size = termCount;
    }

    /** Call it on each function in order of {@link #index}: a function's free variables are bound by earlier ones. */
    public void dropConstants() {
        if (!captured.isEmpty()) {
            captured = captured.stream().filter(free -> !free.isConstant()).toList();
        }
    }

    public List<BasicBlock> blocks() {
        return blocks;
    }

    /** The variables that a closure copies. */
    public List<Variable> captured() {
        return captured;
    }

    /** Whether one closure serves for all evaluations. */
    public boolean isClosed() {
        return captured.isEmpty();
    }

    public int slots() {
        return slots;
    }

    /** The number of terms in its body, without those of inner functions. */
    public int size() {
        return size;
    }

    /** Whether it has a call that is not a tail call. */
    public boolean waits() {
        return blocks.stream()
                .anyMatch(block -> block.exit() instanceof Exit.Call call && call.kind() == Exit.Call.Kind.WAITING);
    }

    /** Computed on demand: code that runs a few times never needs it. */
    public Liveness liveness() {
        Liveness known = liveness;
        if (known == null) {
            known = new Liveness(this);
            liveness = known;
        }
        return known;
    }
}
