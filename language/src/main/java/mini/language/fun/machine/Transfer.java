package mini.language.fun.machine;

import com.oracle.truffle.api.interop.TruffleObject;
import org.jspecify.annotations.Nullable;

/**
 * A request to enter a region at a label, with the values that it needs there. A region returns one when it is left.
 * With {@link Labels#LEAVE}, it only carries a result.
 */
@SuppressWarnings("ClassCanBeRecord") // It has an array, and no use for equality.
final class Transfer implements TruffleObject {
    final Region region;
    final int label;
    final @Nullable Object[] slots;

    Transfer(Region region, int label, @Nullable Object[] slots) {
        this.region = region;
        this.label = label;
        this.slots = slots;
    }
}
