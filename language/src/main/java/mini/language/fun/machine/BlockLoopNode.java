package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.Tag;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import mini.language.fun.stack.CallStack;
import mini.language.fun.stack.Registers;
import mini.language.nodes.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** Runs the blocks of a region: one by one in the interpreter, and by a {@link Plan} in compiled code. */
final class BlockLoopNode extends ExpressionNode {
    /** The slot of a result on its way to the registers. */
    static final int RESULT = 0;

    /** In place of a block's index: leaves the region, with the result in the registers. */
    static final int EXIT = -1;

    /** In place of a block's index: goes to the label in the registers. */
    static final int DISPATCH = -2;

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
        Plan plan = CompilerDirectives.inCompiledCode() ? region.plan() : null;
        Transfer entry = FunctionRootNode.entry(frame);
        entry.plan = plan;
        CallStack stack = FunctionRootNode.stack(frame);
        Registers registers = plan == null ? new Registers(stack) : new Registers(stack, plan.numbers, plan.references);
        registers.label = entry.label;
        region.checkRoom(registers);
        int next = plan == null ? DISPATCH : plan.run(frame, registers, region);
        if (next != EXIT) {
            CompilerDirectives.transferToInterpreter();
            interpret(frame, registers, next);
        }
        if (CompilerDirectives.inInterpreter() && entry.plan != null) {
            entry.plan.charge(registers.turns);
        }
        registers.flush(0);
        region.countTurns(registers);
        return registers.result();
    }

    private void interpret(VirtualFrame frame, Registers registers, int start) {
        int next = start;
        while (next != EXIT) {
            if (next == DISPATCH) {
                next = region.labels().arriveAt(registers.label);
                continue;
            } else if (region.isObserved()) {
                // A watch or a breakpoint's condition runs on top of the same stack.
                registers.flush(0);
            }
            Block block = block(next);
            next = block.follow(block.run(frame, registers));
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

    /** Unlike {@link #replace}, it leaves compiled code alone, which has a plan of its own. */
    void put(int index, Block block) {
        block.index = index;
        blocks[index] = insert(block);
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
