package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.WriteLocalNode;
import org.jspecify.annotations.Nullable;

/** One step of a {@link LetNode}: computes a value and stores it in a slot of its own. */
abstract class BindingNode extends Node {
    @Child
    protected WriteLocalNode write;

    BindingNode(WriteLocalNode write) {
        this.write = write;
    }

    final int slot() {
        return write.slot();
    }

    /** Returns null when done, or the suspension that interrupted it. */
    abstract @Nullable Suspension bind(VirtualFrame frame);

    /** Binds a value that is computed without a call. */
    static final class Plain extends BindingNode {
        Plain(int slot, ExpressionNode value) {
            super(WriteLocalNode.create(slot, value));
        }

        @Override
        @Nullable
        Suspension bind(VirtualFrame frame) {
            write.execute(frame);
            return null;
        }
    }
}
