package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.FinalState;

/** The final state of a SIMP or Curly program, in order of first assignment. */
final class FinalStateNode extends ExpressionNode {
    private final int orderSlot;

    FinalStateNode(int orderSlot) {
        this.orderSlot = orderSlot;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        CompilerDirectives.transferToInterpreter();
        return state(frame);
    }

    private FinalState state(Frame frame) {
        SequencedMap<String, Object> state = new LinkedHashMap<>();
        for (var entry = (FirstAssignmentNode.Order) frame.getObject(orderSlot);
                entry.earlier() != null;
                entry = entry.earlier()) {
            state.putFirst((String) frame.getFrameDescriptor().getSlotName(entry.slot()), frame.getValue(entry.slot()));
        }
        return new FinalState(state);
    }
}
