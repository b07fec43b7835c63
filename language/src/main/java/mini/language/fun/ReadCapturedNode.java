package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;

/** Reads a variable of an enclosing function from the running closure. */
final class ReadCapturedNode extends ExpressionNode {
    private final int index;

    ReadCapturedNode(int index) {
        this.index = index;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return CallArguments.callee(frame.getArguments()).captured(index);
    }
}
