package mini.language.fun.nodes;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniTypes;

/**
 * Stores a value in a slot, unboxed if it is a small integer. A boolean stays boxed: slots are reused, and the compiler
 * cannot keep in a register one that holds two kinds of primitive.
 */
@TypeSystemReference(MiniTypes.class)
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class StoreNode extends StepNode {
    private final int slot;

    StoreNode(int slot) {
        this.slot = slot;
    }

    /** For use with {@link #executeWith} only. */
    @SuppressWarnings("NullAway") // The DSL never touches a child whose value it is given.
    public static StoreNode create(int slot) {
        return StoreNodeGen.create(slot, null);
    }

    public abstract void executeWith(VirtualFrame frame, Object value);

    @Specialization
    final void storeLong(VirtualFrame frame, long value) {
        SlotValues.setLong(frame, slot, value);
    }

    @Specialization(guards = "isReference(value)")
    final void storeReference(VirtualFrame frame, Object value) {
        frame.setObject(slot, value);
    }

    static boolean isReference(Object value) {
        return !(value instanceof Long);
    }
}
