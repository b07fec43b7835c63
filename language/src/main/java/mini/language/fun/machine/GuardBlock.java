package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import mini.language.fun.closure.Shape;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** An entry of a call's inline cache: tests whether the function is a closure of one shape. */
final class GuardBlock extends CallBlock {
    private final Shape shape;

    /** Null if the call has too few arguments for the function's body to run. */
    private final @Nullable Instance target;

    private final BranchProfile notAClosure = BranchProfile.create();
    private final CountingConditionProfile sameClass = CountingConditionProfile.create();

    @CompilationFinal
    private boolean hasSeenOtherClass;

    GuardBlock(CallSite site, Shape shape, @Nullable Instance target) {
        super(site);
        this.shape = shape;
        this.target = target;
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        if (region.isObserved()) {
            return false;
        }
        // No slot holds null. Testing here spares the later guards their own tests.
        if (!frame.isObject(site.first) || frame.getObject(site.first) == null) {
            notAClosure.enter();
            return false;
        }
        Object callee = frame.getObject(site.first);
        boolean hasClass = shape.hasClassOf(callee);
        // While the callees here differ only in shape, the guards share the test of their class.
        if (!hasClass && !hasSeenOtherClass) {
            region.leaveCompiledCode();
            hasSeenOtherClass = true;
        }
        if (!sameClass.profile(hasClass)) {
            return false;
        }
        return shape.describes(callee);
    }

    @Override
    int successor(boolean outcome) {
        if (!outcome) {
            return region.body.add(new HeatBlock(site)).index;
        }
        Block call = target == null ? new PartialCallBlock(site, shape) : new JumpBlock(site, shape, target);
        return region.body.add(call).index;
    }
}
