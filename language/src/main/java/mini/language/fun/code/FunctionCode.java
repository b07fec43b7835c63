package mini.language.fun.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function. Directly nested functions, as in {@code fun x => fun y => t}, are merged into one with several
 * parameters. Slot 0 holds the running closure, the next slots the parameters, and the rest whatever is in scope.
 */
public final class FunctionCode {
    public static final int SELF = 0;
    public static final int MAX_ARITY = 8;

    private static final int FORWARDING = -1;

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

    /** A function that is entered with any closure in place of its own, and tail-calls that with its arguments. */
    public static FunctionCode forwarding(int arity) {
        FunctionCode code = new FunctionCode(FORWARDING, "apply", Span.NONE, Collections.nCopies(arity, "_"), false);
        List<Operand> operands = IntStream.rangeClosed(SELF, arity)
                .<Operand>mapToObj(slot -> new Operand.Temporary(slot, Span.NONE))
                .toList();
        Place nowhere = new Place(Span.NONE, null, false);
        List<BasicBlock> blocks = new ArrayList<>();
        new BasicBlock().appendTo(blocks);
        new BasicBlock().appendTo(blocks);
        blocks.getFirst().end(new Exit.Call(Exit.Call.Kind.TAIL, operands, SELF, SELF, blocks.getLast(), nowhere));
        blocks.getLast().end(new Exit.Return(operands.getFirst(), nowhere));
        code.define(blocks, List.of(), arity + 1, 0);
        return code;
    }

    public boolean isForwarding() {
        return index == FORWARDING;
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
            captured = captured.stream()
                    .filter(free -> !free.isConstant() && !free.isGlobal())
                    .toList();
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

    /** Whether it may wait for the body of a function. */
    public boolean waits() {
        return calls().anyMatch(call -> call.kind() == Exit.Call.Kind.WAITING && !call.isKnownToBePartial());
    }

    /** Calls in inner functions are not seen. */
    public boolean callsItself(Exit.Call.Kind kind) {
        return calls().anyMatch(call ->
                call.kind() == kind && call.operands().getFirst().knownFunction() == this);
    }

    private Stream<Exit.Call> calls() {
        return blocks.stream()
                .map(BasicBlock::exit)
                .filter(Exit.Call.class::isInstance)
                .map(Exit.Call.class::cast);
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
