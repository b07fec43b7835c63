package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.BitSet;
import mini.language.fun.nodes.StoreNode;
import mini.language.fun.stack.Registers;
import org.jspecify.annotations.Nullable;

/** Fills slots from the {@link Transfer} that entered the region. */
final class StartBlock extends Block {
    private final Block target;

    @CompilationFinal(dimensions = 1)
    private final int[] slots;

    @Children
    private final StoreNode[] stores;

    StartBlock(Block target, int[] slots) {
        super(target.region);
        this.target = target;
        this.slots = slots;
        this.stores = new StoreNode[slots.length];
        Arrays.setAll(stores, i -> StoreNode.create(slots[i]));
    }

    @Override
    @ExplodeLoop
    @SuppressWarnings("NullAway") // Only a slot that will not be read comes without a value.
    boolean execute(VirtualFrame frame, Registers registers) {
        @Nullable Object[] values = FunctionRootNode.entry(frame).take();
        for (int i = 0; i < stores.length; i++) {
            stores[i].executeWith(frame, values[i]);
        }
        return true;
    }

    @Override
    int successor(boolean outcome) {
        return target.index;
    }

    @Override
    public void addWritten(BitSet written) {
        Arrays.stream(slots).forEach(written::set);
    }
}
