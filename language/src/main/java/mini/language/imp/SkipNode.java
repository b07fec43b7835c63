package mini.language.imp;

import com.oracle.truffle.api.frame.VirtualFrame;

final class SkipNode extends CommandNode {
    @Override
    public void execute(VirtualFrame frame) {}
}
