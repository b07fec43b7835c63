package mini.language.fun.machine;

import java.util.stream.IntStream;
import mini.language.fun.code.BasicBlock;
import mini.language.fun.code.Exit;
import mini.language.fun.code.Liveness;
import mini.language.fun.nodes.NodeBuilder;
import org.jspecify.annotations.Nullable;

/** A copy of a function in a region. It has its own nodes, so it learns its own types and callees. */
final class Instance {
    final Routine routine;
    final Level level;

    /** The copy whose call made this one. */
    final @Nullable Instance parent;

    final NodeBuilder nodes;
    private final @Nullable Block[] blocks;
    private @Nullable LoopHead head;

    Instance(Routine routine, Level level, @Nullable Instance parent) {
        this.routine = routine;
        this.level = level;
        this.parent = parent;
        this.nodes = new NodeBuilder(
                routine.program.routines,
                routine.program.globals,
                routine.code,
                level.base,
                routine.program.unobserved);
        this.blocks = new Block[routine.code.blocks().size()];
        level.region.size += routine.code.size();
    }

    Block block(BasicBlock code) {
        Block block = blocks[code.index()];
        if (block == null) {
            block = newBlock(code);
            blocks[code.index()] = block;
        }
        return block;
    }

    /** A block for one predecessor alone, so that its call has an inline cache of its own. */
    Block newBlock(BasicBlock code) {
        CallSite site = code.exit() instanceof Exit.Call call ? new CallSite(this, call) : null;
        return site != null && code.steps().isEmpty()
                ? site.start()
                : level.region.body.add(new CodeBlock(this, code, site));
    }

    void makeAllBlocks() {
        for (BasicBlock code : routine.code.blocks()) {
            if (block(code) instanceof CodeBlock block && block.site != null) {
                block.site.start();
            }
        }
    }

    Block first() {
        return block(routine.code.blocks().getFirst());
    }

    /** Where a call jumps to. Only a jump to a copy that has run before can close a loop. */
    Block entry() {
        return blocks[0] == null ? first() : CheckpointBlock.before(head());
    }

    private LoopHead head() {
        if (head == null) {
            boolean isOwn = this == level.region.own();
            head = new LoopHead(first(), isOwn ? new LoopHead.Restart(Labels.ENTRY, parameterSlots()) : null);
        }
        return head;
    }

    /** With the slot of the closure. */
    int[] parameterSlots() {
        return IntStream.rangeClosed(level.base, level.base + routine.code.arity)
                .toArray();
    }

    Liveness liveness() {
        return routine.code.liveness();
    }
}
