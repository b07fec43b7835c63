package mini.language.nodes;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;

/** Stores a value in a frame slot, unboxed whenever it is a small integer or a boolean. */
@TypeSystemReference(MiniTypes.class)
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteLocalNode extends Node {
    private final int slot;

    WriteLocalNode(int slot) {
        this.slot = slot;
    }

    public static WriteLocalNode create(int slot, ExpressionNode value) {
        return WriteLocalNodeGen.create(slot, value);
    }

    /** For use with {@link #executeWith} only. */
    @SuppressWarnings("NullAway") // The DSL never touches a child whose value it is given.
    public static WriteLocalNode create(int slot) {
        return WriteLocalNodeGen.create(slot, null);
    }

    public abstract void execute(VirtualFrame frame);

    public abstract void executeWith(VirtualFrame frame, Object value);

    public final int slot() {
        return slot;
    }

    @Specialization
    final void writeLong(VirtualFrame frame, long value) {
        frame.setLong(slot, value);
    }

    @Specialization
    final void writeBoolean(VirtualFrame frame, boolean value) {
        frame.setBoolean(slot, value);
    }

    @Specialization(guards = "isReference(value)")
    final void writeObject(VirtualFrame frame, Object value) {
        frame.setObject(slot, value);
    }

    static boolean isReference(Object value) {
        return !(value instanceof Long) && !(value instanceof Boolean);
    }
}
