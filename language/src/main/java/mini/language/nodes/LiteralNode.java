package mini.language.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A value that is known before the run. */
public final class LiteralNode extends ExpressionNode {
    private final Object value;

    public LiteralNode(Object value) {
        this.value = value;
    }

    public Object value() {
        return value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }

    @Override
    public long smallResult(VirtualFrame frame) {
        return value instanceof Long small ? small : super.smallResult(frame);
    }
}
