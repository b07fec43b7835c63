package mini.language.fun.machine;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A request to enter a region at a label, with the values that it needs there. A region returns one when it is left.
 * With {@link Labels#LEAVE}, it only carries a result.
 */
@ExportLibrary(InteropLibrary.class)
final class Transfer implements TruffleObject {
    private static final Object[] TAKEN = {};

    final Region region;
    final int label;
    private @Nullable Object[] slots;

    /** Set by compiled code that it enters. A local variable would be lost in a deoptimisation that restarts the root. */
    @Nullable
    Plan plan;

    Transfer(Region region, int label, @Nullable Object[] slots) {
        this.region = region;
        this.label = label;
        this.slots = slots;
    }

    /**
     * Gives up the values. A transfer lives as long as the run that it starts, and must not keep the head of a long list
     * alive.
     */
    @Nullable
    Object[] take() {
        // Keeps the read, and the bounds checks that follow, from moving up to where the labels are compared.
        VarHandle.acquireFence();
        @Nullable Object[] values = slots;
        slots = TAKEN;
        return values;
    }

    /** A tool sees it as the result of a call that has left its frame before it has a value. */
    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "<unfinished>";
    }
}
