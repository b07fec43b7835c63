package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;

final class HaltNode extends CommandNode {
    @Override
    public void execute(VirtualFrame frame) {
        CompilerDirectives.transferToInterpreter();
        throw new MiniError(Faults.halted(span()), this);
    }
}
