package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.List;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.WriteLocalNode;

/** A function's tail call to itself: replaces the parameters, and asks the {@link TailLoopNode} for another turn. */
final class SelfTailCallNode extends ExpressionNode {
    /** Returned in place of a value. */
    static final class Again implements TruffleObject {}

    private static final Again AGAIN = new Again();

    @Children
    private final ExpressionNode[] operands;

    @Children
    private final WriteLocalNode[] parameters;

    SelfTailCallNode(List<ExpressionNode> operands) {
        this.operands = operands.toArray(new ExpressionNode[0]);
        this.parameters = new WriteLocalNode[operands.size()];
        Arrays.setAll(parameters, WriteLocalNode::create);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] values = new Object[operands.length];
        for (int i = 0; i < operands.length; i++) {
            values[i] = operands[i].execute(frame);
        }
        for (int i = 0; i < parameters.length; i++) {
            parameters[i].executeWith(frame, values[i]);
        }
        return AGAIN;
    }
}
