package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;
import mini.language.nodes.Unboxed;

/** A hot call with too few arguments, which only makes a closure that holds them. */
final class PartialCallBlock extends CallBlock {
    private final Shape shape;

    PartialCallBlock(CallSite site, Shape shape) {
        super(site);
        this.shape = shape;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        Unboxed[] arguments = SlotValues.get(frame, site.first + 1, site.arguments);
        Closure closure = shape.function.applyPartly(shape, frame.getObject(site.first), arguments);
        SlotValues.setObject(frame, site.result, closure);
        return true;
    }

    @Override
    int successor(boolean outcome) {
        return site.next().index;
    }
}
