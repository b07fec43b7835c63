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
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import mini.language.fun.stack.Registers;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.MiniError;
import org.jspecify.annotations.Nullable;

/** Runs the blocks of a region. The compiler unrolls the loop until a block recurs, and so turns it into jumps. */
final class BlockLoopNode extends ExpressionNode {
    /** The slot of a result on its way to the registers. */
    static final int RESULT = 0;

    /** In place of a block's index: leaves the region, with the result in the registers. */
    static final int EXIT = -1;

    /** In place of a block's index: goes to the label in the registers. The numbers below are its later steps. */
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
        Dispatch dispatch = CompilerDirectives.inCompiledCode() ? region.dispatch() : Dispatch.NONE;
        Registers registers = new Registers(FunctionRootNode.stack(frame), dispatch.numbers, dispatch.references);
        registers.label = FunctionRootNode.entry(frame).label;
        region.checkRoom(registers);
        run(frame, registers, dispatch);
        registers.flush(0);
        region.countTurns(registers);
        return registers.result();
    }

    /** Each {@code continue} is a jump back of its own, on which {@code next} is a constant. */
    @ExplodeLoop(kind = LoopExplosionKind.MERGE_EXPLODE)
    @SuppressWarnings("NullAway") // Edges lead only to blocks that exist.
    private void run(VirtualFrame frame, Registers registers, Dispatch dispatch) {
        int next = DISPATCH;
        while (next != EXIT) {
            CompilerAsserts.partialEvaluationConstant(next);
            if (next <= DISPATCH) {
                if (CompilerDirectives.inInterpreter() || DISPATCH - next == dispatch.tests.length) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    next = region.labels().arriveAt(registers.label);
                    continue;
                }
                Dispatch.Test test = dispatch.tests[DISPATCH - next];
                if (CompilerDirectives.injectBranchProbability(test.probability(), registers.label == test.label())) {
                    registers.arriveAt(test.label());
                    next = test.target();
                    continue;
                }
                next--;
                continue;
            }
            Block block = blocks[Unrolling.blockAt(next)];
            if (region.isObserved()) {
                // A watch or a breakpoint's condition runs on top of the same stack.
                registers.flush(0);
            }
            try {
                if (block.profile(block.execute(frame, registers))) {
                    next = advance(next, block.follow(frame, true), dispatch);
                    continue;
                }
                next = advance(next, block.follow(frame, false), dispatch);
            } catch (MiniError error) {
                CompilerDirectives.transferToInterpreter();
                registers.flush(0);
                block.addWaitingCalls(error.trace());
                throw error;
            }
        }
    }

    private static int advance(int position, int target, Dispatch dispatch) {
        return CompilerDirectives.inCompiledCode() ? dispatch.next(position, target) : target;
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
