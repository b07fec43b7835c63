package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Closure;
import mini.language.fun.stack.Registers;

/**
 * Replaces an inline cache that has seen many functions. It sends every closure that needs just these arguments to one
 * cache that the whole region shares, so that the code grows with the sum of sites and callees, not their product.
 */
final class ForwardBlock extends CallBlock {
    private final Instance forwarder;

    ForwardBlock(CallSite site) {
        super(site);
        this.forwarder = region.outermost().shared(region.routine.program.forwarder(site.arguments), null);
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        return !region.isObserved()
                && frame.isObject(site.first)
                && frame.getObject(site.first) instanceof Closure callee
                && callee.shape.missing == site.arguments;
    }

    @Override
    int successor(boolean outcome) {
        return region.body.add(outcome ? new JumpBlock(site, null, forwarder) : new HeatBlock(site)).index;
    }
}
