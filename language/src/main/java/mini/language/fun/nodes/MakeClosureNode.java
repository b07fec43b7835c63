package mini.language.fun.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import mini.language.fun.closure.FunctionInfo;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;

/** Makes a closure of a function that captures variables. */
public final class MakeClosureNode extends ExpressionNode {
    private final FunctionInfo function;

    @Children
    private final ExpressionNode[] captured;

    MakeClosureNode(FunctionInfo function, ExpressionNode[] captured) {
        this.function = function;
        this.captured = captured;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Unboxed[] values = new Unboxed[captured.length];
        for (int i = 0; i < captured.length; i++) {
            values[i] = captured[i].unboxed(frame);
        }
        return function.close(values);
    }
}
