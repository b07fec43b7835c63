package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.WriteLocalNode;

final class AssignNode extends CommandNode {
    @Child
    private WriteLocalNode write;

    AssignNode(WriteLocalNode write) {
        this.write = write;
    }

    @Override
    public void execute(VirtualFrame frame) {
        write.execute(frame);
    }
}
