package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import mini.language.nodes.ExpressionNode;

/** Makes a closure. It copies the values, so one made in a turn of a tail-call loop keeps that turn's. */
final class MakeClosureNode extends ExpressionNode {
    private final FunctionCode code;

    @Children
    private final ExpressionNode[] captured;

    MakeClosureNode(FunctionCode code, List<ExpressionNode> captured) {
        this.code = code;
        this.captured = captured.toArray(new ExpressionNode[0]);
    }

    FunctionCode code() {
        return code;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] values = new Object[captured.length];
        for (int i = 0; i < captured.length; i++) {
            values[i] = captured[i].execute(frame);
        }
        return new Closure(code, values);
    }
}
