package mini.language.imp;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniRootNode;

/** One run of an imperative program. Its frame is the memory. */
final class ProgramRootNode extends MiniRootNode {
    final ImpSourceOptions options;
    private final boolean takesInput;

    @Child
    private CommandNode start;

    @Child
    private ExpressionNode body;

    ProgramRootNode(
            MiniImpLanguage language,
            FrameDescriptor layout,
            SourceSection section,
            ImpSourceOptions options,
            boolean takesInput,
            CommandNode start,
            ExpressionNode body) {
        super(language, layout, "main", section);
        this.options = options;
        this.takesInput = takesInput;
        this.start = start;
        this.body = body;
    }

    boolean takesInput() {
        return takesInput;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        start.execute(frame);
        return body.execute(frame);
    }
}
