package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Slots;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;
import mini.syntax.tree.Name;

/** The value of a MiniImp program's output variable at the end. */
final class OutputNode extends ExpressionNode {
    private final Name output;
    private final int slot;

    OutputNode(Name output, int slot) {
        this.output = output;
        this.slot = slot;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (!Slots.isSet(frame, slot)) {
            CompilerDirectives.transferToInterpreter();
            throw new MiniError(Faults.unsetOutput(output), this);
        }
        return frame.getValue(slot);
    }
}
