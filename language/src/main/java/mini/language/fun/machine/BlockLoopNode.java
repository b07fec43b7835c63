package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.ExplodeLoop.LoopExplosionKind;
import com.oracle.truffle.api.nodes.LoopNode;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.MiniError;
import org.jspecify.annotations.Nullable;

/** Runs the blocks of a region. The compiler unrolls the loop until a block recurs, and so turns it into jumps. */
final class BlockLoopNode extends ExpressionNode {
    /** Holds a function's result on its way to the caller, and the region's when it is left. */
    static final int RESULT = 0;

    /** The block where every entry starts, and which chooses by the label. */
    static final int DISPATCH = 0;

    static final int EXIT = -1;

    private final Region region;

    @Children
    private @Nullable Block[] blocks = {};

    private int size;

    @CompilationFinal
    private volatile boolean isStarted;

    /** The tool that asked for the blocks visits them anyway. Told of each, it would ask again, without end. */
    private boolean isMaterializing;

    BlockLoopNode(Region region) {
        this.region = region;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (!isStarted) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            atomic(region::start);
            isStarted = true;
        }
        Registers registers = new Registers(FunctionRootNode.stack(frame));
        registers.label = FunctionRootNode.entry(frame).label;
        initialize(frame);
        Detours detours = CompilerDirectives.inCompiledCode() ? region.detours() : null;
        if (detours != null) {
            detours.prepare(registers);
        }
        run(frame, registers, detours);
        registers.flush(0);
        registers.stack.turns += registers.turns;
        if (CompilerDirectives.hasNextTier() && region.isSettledAfter(registers.turns)) {
            LoopNode.reportLoopCount(this, (int) registers.turns);
        }
        return SlotValues.get(frame, RESULT);
    }

    /** With every unused slot 0, a slot that is only used for numbers has the same tag on all paths. */
    @ExplodeLoop
    private void initialize(VirtualFrame frame) {
        int slots = CompilerDirectives.inCompiledCode() && !region.isObserved() ? region.clearedSlots() : 0;
        for (int slot = 0; slot < slots; slot++) {
            frame.setLong(slot, 0);
        }
        frame.setLong(RESULT, 0);
    }

    @ExplodeLoop(kind = LoopExplosionKind.MERGE_EXPLODE)
    @SuppressWarnings("NullAway") // Edges lead only to blocks that exist.
    private void run(VirtualFrame frame, Registers registers, @Nullable Detours detours) {
        int next = detours == null ? DISPATCH : detours.start;
        while (next != EXIT) {
            CompilerAsserts.partialEvaluationConstant(next);
            Block block = blocks[next];
            if (region.isObserved()) {
                // A watch or a breakpoint's condition runs on top of the same stack.
                registers.flush(0);
            }
            try {
                // Two separate jumps back, so that `next` is a constant on each.
                if (block.execute(frame, registers)) {
                    next = block.follow(frame, true);
                    if (CompilerDirectives.inCompiledCode() && detours != null) {
                        next = detours.from(block, next);
                    }
                    continue;
                }
                next = block.follow(frame, false);
            } catch (MiniError error) {
                CompilerDirectives.transferToInterpreter();
                registers.flush(0);
                block.addWaitingCalls(error.trace());
                throw error;
            }
        }
    }

    <T extends Block> T add(T block) {
        if (size == blocks.length) {
            blocks = Arrays.copyOf(blocks, Math.max(8, 2 * size));
        }
        block.index = size;
        blocks[size++] = insert(block);
        if (region.isObserved() && isStarted && !isMaterializing) {
            notifyInserted(block);
        }
        return block;
    }

    int size() {
        return size;
    }

    Block block(int index) {
        return requireNonNull(blocks[index]);
    }

    void forEachBlock(Consumer<Block> action) {
        for (int i = 0; i < size; i++) {
            action.accept(block(i));
        }
    }

    /** Blocks are made when they are first reached, but a tool must see all statements beforehand. */
    @Override
    public InstrumentableNode materializeInstrumentableNodes(Set<Class<? extends Tag>> tags) {
        atomic(() -> {
            isMaterializing = true;
            region.showToTools();
            isMaterializing = false;
        });
        return this;
    }
}
