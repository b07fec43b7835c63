package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.Members;

/** The final state of a SIMP or Curly program, in order of first assignment. */
final class FinalStateNode extends ExpressionNode {
    private final int orderSlot;

    FinalStateNode(int orderSlot) {
        this.orderSlot = orderSlot;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return state(frame.materialize());
    }

    @TruffleBoundary
    private Members state(MaterializedFrame frame) {
        SequencedMap<String, Object> state = new LinkedHashMap<>();
        for (var entry = (FirstAssignmentNode.Order) frame.getObject(orderSlot);
                entry.earlier() != null;
                entry = entry.earlier()) {
            state.putFirst((String) frame.getFrameDescriptor().getSlotName(entry.slot()), frame.getValue(entry.slot()));
        }
        return new Members(state);
    }
}
