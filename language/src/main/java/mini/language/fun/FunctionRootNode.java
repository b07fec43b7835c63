package mini.language.fun;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniRootNode;
import mini.language.nodes.ReadArgumentNode;
import mini.language.nodes.WriteLocalNode;
import org.jspecify.annotations.Nullable;

/** A function's body. The parameters are copied to the first slots, where a self tail call can replace them. */
final class FunctionRootNode extends MiniRootNode {
    private final MiniFunLanguage language;

    @Children
    private final WriteLocalNode[] parameters;

    @Child
    private ExpressionNode body;

    FunctionRootNode(
            MiniFunLanguage language,
            @Nullable FrameDescriptor layout,
            String name,
            SourceSection section,
            int arity,
            ExpressionNode body) {
        super(language, layout, name, section);
        this.language = language;
        this.body = body;
        this.parameters = new WriteLocalNode[arity];
        for (int i = 0; i < arity; i++) {
            parameters[i] = WriteLocalNode.create(i, new ReadArgumentNode(CallArguments.FIRST_PARAMETER + i));
        }
    }

    MiniFunLanguage language() {
        return language;
    }

    int arity() {
        return parameters.length;
    }

    FunctionRootNode curryingStep(ExpressionNode step) {
        return new FunctionRootNode(language, null, getName(), getSourceSection(), 0, step);
    }

    boolean isCopyOf(FunctionCode code) {
        return getFrameDescriptor() == code.root().getFrameDescriptor();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        bindParameters(frame);
        return body.execute(frame);
    }

    /** The result for these arguments if the function's opening tests lead to it without a call, or else null. */
    @Nullable
    Object baseCase(Object[] arguments) {
        ExpressionNode start = body instanceof TailLoopNode loop ? loop.body() : body;
        if (!(start instanceof ConditionalNode tests && tests.hasBaseCase())) {
            return null;
        }
        VirtualFrame frame = Truffle.getRuntime().createVirtualFrame(arguments, getFrameDescriptor());
        bindParameters(frame);
        return tests.baseCase(frame);
    }

    @ExplodeLoop
    private void bindParameters(VirtualFrame frame) {
        for (WriteLocalNode parameter : parameters) {
            parameter.execute(frame);
        }
    }

    /** Lets Truffle give each use of a higher-order function its own copy, with its own inline caches. */
    @Override
    public boolean isCloningAllowed() {
        return true;
    }
}
