package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.BitSet;
import mini.language.fun.closure.Shape;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** A call of a copy in this region: moves the closure and the arguments to the copy's first slots, and jumps. */
final class JumpBlock extends CallBlock {
    /** Null for a function's tail call of itself, which needs no guard. */
    private final @Nullable Shape shape;

    private final Instance target;
    private final int base;
    private final int slots;

    /** Whether the target returns through the stack, while calls wait in the frame. */
    final boolean pushes;

    JumpBlock(CallSite site, @Nullable Shape shape, Instance target) {
        super(site);
        this.shape = shape;
        this.target = target;
        this.base = target.level.base;
        this.slots = 1 + target.routine.code.arity;
        this.pushes = target.level.caller == null && site.waiting != null;
    }

    @Override
    @ExplodeLoop
    boolean execute(VirtualFrame frame, Registers registers) {
        if (!site.isTail && region.isNearMaxDepth() && registers.room < site.depth) {
            CompilerDirectives.transferToInterpreter();
            throw site.tooDeep(registers.stack, this);
        }
        if (pushes) {
            site.pushWaiting(frame, registers);
        }
        if (shape != null && shape.given > 0) {
            unpack(frame, shape);
        }
        for (int i = 0; i < slots && base != site.first; i++) {
            frame.copy(site.first + i, base + i);
        }
        return true;
    }

    @ExplodeLoop
    private void unpack(VirtualFrame frame, Shape partial) {
        Object closure = frame.getObject(site.first);
        for (int i = site.arguments; i > 0; i--) {
            frame.copy(site.first + i, site.first + partial.given + i);
        }
        for (int i = 0; i < partial.given; i++) {
            SlotValues.set(frame, site.first + 1 + i, partial.kind(i), partial.read(closure, i));
        }
        frame.setObject(site.first, partial.unapplied(closure));
    }

    @Override
    int successor(boolean outcome) {
        return target.entry().index;
    }

    @Override
    public void addWritten(BitSet written) {
        written.set(site.first, site.first + slots);
        written.set(base, base + slots);
    }
}
