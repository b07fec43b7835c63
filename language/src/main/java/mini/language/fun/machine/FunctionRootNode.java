package mini.language.fun.machine;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.stack.CallStack;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniNode;
import mini.language.nodes.MiniRootNode;

/** The root of a {@link Region}. Its arguments are the thread's {@link CallStack} and a {@link Transfer}. */
final class FunctionRootNode extends MiniRootNode {
    private final Region region;

    @Child
    private ExpressionNode body;

    FunctionRootNode(Region region, Routine routine, FrameDescriptor layout, BlockLoopNode body) {
        super(routine.program.settings.language(), layout, routine.code.name, routine.section);
        this.region = region;
        this.body = MiniNode.functionBody(MiniNode.at(routine.code.span, body));
    }

    static CallStack stack(VirtualFrame frame) {
        return (CallStack) frame.getArguments()[0];
    }

    static Transfer entry(VirtualFrame frame) {
        return (Transfer) frame.getArguments()[1];
    }

    /** Always returns a transfer. Truffle would bet on the class of the first result, and lose the compiled code. */
    @Override
    public Transfer execute(VirtualFrame frame) {
        Object result = body.execute(frame);
        return result instanceof Transfer transfer
                ? transfer
                : new Transfer(region, Labels.LEAVE, new Object[] {result});
    }

    @Override
    protected boolean prepareForCompilation(boolean rootCompilation, int compilationTier, boolean lastTier) {
        return region.prepareForCompilation();
    }
}
