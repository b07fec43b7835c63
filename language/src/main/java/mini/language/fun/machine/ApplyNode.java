package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.fun.nodes.ForeignCallNode;
import mini.language.fun.nodes.SlotValues;
import mini.language.fun.nodes.StepNode;
import mini.language.fun.stack.CallStack;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;
import org.jspecify.annotations.Nullable;

/** Applies any value, by a Truffle call. Returns the call as a {@link Transfer} if it should not nest. */
final class ApplyNode extends ExpressionNode {
    /** A debugger shows this many tail calls with their callers. Further ones replace the caller. */
    private static final int SHOWN_TAIL_CALLS = 16;

    private final CallSite site;

    @Children
    private final StepNode[] operands;

    @Child
    private @Nullable ForeignCallNode foreign;

    ApplyNode(CallSite site, StepNode[] operands) {
        this.site = site;
        this.operands = operands;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (StepNode operand : operands) {
            operand.execute(frame);
        }
        Object function = SlotValues.get(frame, site.first);
        Unboxed[] arguments = SlotValues.get(frame, site.first + 1, site.arguments);
        if (function instanceof Closure closure) {
            return apply(closure, arguments, FunctionRootNode.stack(frame));
        } else if (foreign == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            foreign = insert(new ForeignCallNode(span()));
        }
        return foreign.execute(function, arguments[0].boxed());
    }

    @TruffleBoundary
    private Object apply(Closure closure, Unboxed[] arguments, CallStack stack) {
        Shape shape = closure.shape;
        if (shape.missing > arguments.length) {
            return shape.function.applyPartly(shape, closure, arguments);
        } else if (stack.room < 0) {
            throw site.tooDeep(stack, this);
        }
        Transfer call = Routine.call(closure, arguments);
        int tailCalls = site.waiting == null ? 1 : 0;
        if (stack.nesting == 0
                || (tailCalls > 0 && !(site.region.isObserved() && stack.nestedTailCalls < SHOWN_TAIL_CALLS))) {
            return call;
        }
        stack.nesting--;
        stack.nestedTailCalls += tailCalls;
        try {
            return Trampoline.run(stack, call, this);
        } finally {
            stack.nesting++;
            stack.nestedTailCalls -= tailCalls;
        }
    }
}
