package mini.language.fun;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import mini.language.nodes.ExpressionNode;

/** A call. When the stack has no room for it, it returns itself as a {@link Suspension} instead of a value. */
abstract class CallNode extends ExpressionNode {
    private final int stackCost;
    private final BranchProfile stackWasFull = BranchProfile.create();

    CallNode(int stackCost) {
        this.stackCost = stackCost;
    }

    final Object call(VirtualFrame frame, DirectCallNode call, Object[] arguments) {
        return claimRoom(frame, arguments)
                ? call.call(arguments)
                : new Suspension(this, call.getCurrentCallTarget(), arguments);
    }

    final Object call(VirtualFrame frame, IndirectCallNode call, CallTarget target, Object[] arguments) {
        return claimRoom(frame, arguments) ? call.call(target, arguments) : new Suspension(this, target, arguments);
    }

    private boolean claimRoom(VirtualFrame frame, Object[] arguments) {
        StackRoom room = CallArguments.room(frame.getArguments()).after(stackCost);
        if (room == null) {
            stackWasFull.enter();
            return false;
        }
        arguments[CallArguments.ROOM] = room;
        return true;
    }
}
