package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Slots;
import mini.language.runtime.MiniError;
import mini.language.runtime.Values;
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
        Object value = frame.getValue(slot);
        // The grammar keeps booleans out of variables, but a tree built by hand or a starting state may not.
        if (!Values.isInteger(value)) {
            CompilerDirectives.transferToInterpreter();
            String input = Values.show(frame.getArguments()[0]);
            throw new MiniError(Faults.wrongResult(input, Values.show(value), output.span()), this);
        }
        return value;
    }
}
