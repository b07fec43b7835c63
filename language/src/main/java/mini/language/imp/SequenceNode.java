package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BlockNode;
import java.util.List;

/** Commands in a row. Truffle's block lets the compiler take a sequence that is too long in parts. */
final class SequenceNode extends CommandNode implements BlockNode.ElementExecutor<CommandNode> {
    @Child
    private BlockNode<CommandNode> block;

    private SequenceNode(List<CommandNode> commands) {
        this.block = BlockNode.create(commands.toArray(new CommandNode[0]), this);
    }

    static CommandNode of(List<CommandNode> commands) {
        return commands.isEmpty() ? new SkipNode() : new SequenceNode(commands);
    }

    @Override
    public void execute(VirtualFrame frame) {
        block.executeVoid(frame, BlockNode.NO_ARGUMENT);
    }

    @Override
    public void executeVoid(VirtualFrame frame, CommandNode command, int index, int argument) {
        command.execute(frame);
    }
}
