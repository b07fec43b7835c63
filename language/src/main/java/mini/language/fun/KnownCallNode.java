package mini.language.fun;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import mini.language.nodes.ExpressionNode;
import org.jspecify.annotations.Nullable;

/** Calls a function whose code is known before the run, with all its arguments. It needs no check of the callee. */
final class KnownCallNode extends CallNode {
    private final FunctionCode code;

    @Child
    private ExpressionNode callee;

    @Children
    private final ExpressionNode[] operands;

    @Child
    private @Nullable DirectCallNode call;

    KnownCallNode(
            FunctionCode code, ExpressionNode callee, List<ExpressionNode> operands, int stackCost, boolean isTail) {
        super(stackCost, isTail);
        this.code = code;
        this.callee = callee;
        this.operands = operands.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] arguments = new Object[CallArguments.FIRST_PARAMETER + operands.length];
        arguments[CallArguments.CALLEE] = callee.execute(frame);
        for (int i = 0; i < operands.length; i++) {
            arguments[CallArguments.FIRST_PARAMETER + i] = operands[i].execute(frame);
        }
        if (call == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            call = insert(DirectCallNode.create(code.target()));
        }
        // The compiler inlines a recursion only a few levels deep, and most of the calls below are to a base case.
        if (CompilerDirectives.inCompiledCode()
                && getRootNode() instanceof FunctionRootNode root
                && root.isCopyOf(code)) {
            Object result = root.baseCase(arguments);
            if (result != null) {
                return result;
            }
        }
        return call(frame, call, arguments);
    }
}
