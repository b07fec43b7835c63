package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;

/** A program's command and then its result. They are one node so that a tool also sees an error in the result. */
final class ProgramBodyNode extends ExpressionNode {
    @Child
    private CommandNode command;

    @Child
    private ExpressionNode result;

    ProgramBodyNode(CommandNode command, ExpressionNode result) {
        this.command = command;
        this.result = result;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        command.execute(frame);
        return result.execute(frame);
    }
}
