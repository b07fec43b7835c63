package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Shape;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.stack.Registers;

/** A hot call with too few arguments, which only makes a closure that holds them. */
final class PartialCallBlock extends CallBlock {
    private final Shape shape;

    PartialCallBlock(CallSite site, Shape shape) {
        super(site);
        this.shape = shape;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        Object[] arguments = SlotValues.get(frame, site.first + 1, site.arguments);
        frame.setObject(
                site.result, shape.function.applyPartly(shape, SlotValues.closure(frame, site.first), arguments));
        return true;
    }

    @Override
    Block successor(boolean outcome) {
        return site.next();
    }
}
