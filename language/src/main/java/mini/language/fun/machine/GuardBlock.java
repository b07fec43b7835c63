package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** An entry of a call's inline cache: tests whether the function is a closure of one shape. */
final class GuardBlock extends CallBlock {
    private final int position;
    private final Shape shape;

    /** Null if the call has too few arguments for the function's body to run. */
    private final @Nullable Instance target;

    private final BranchProfile notAClosure = BranchProfile.create();

    GuardBlock(CallSite site, int position, Shape shape, @Nullable Instance target) {
        super(site);
        this.position = position;
        this.shape = shape;
        this.target = target;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        if (position == 0 && !hasGone(false)) {
            return frame.isObject(site.first)
                    && !region.isObserved()
                    && profile(shape.describes(frame.getObject(site.first)));
        }
        // Several guards share this test.
        if (frame.isObject(site.first) && frame.getObject(site.first) instanceof Closure callee) {
            return !region.isObserved() && profile(callee.shape == shape);
        }
        notAClosure.enter();
        return false;
    }

    @Override
    Block successor(boolean outcome) {
        if (!outcome) {
            return region.body.add(new HeatBlock(site, position + 1));
        }
        return region.body.add(target == null ? new PartialCallBlock(site, shape) : new JumpBlock(site, shape, target));
    }
}
