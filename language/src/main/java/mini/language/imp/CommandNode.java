package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import mini.language.nodes.MiniNode;

/** A node that changes the memory. */
@GenerateWrapper
public abstract class CommandNode extends MiniNode {
    public abstract void execute(VirtualFrame frame);

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new CommandNodeWrapper(this, probe);
    }
}
