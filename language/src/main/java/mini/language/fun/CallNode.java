package mini.language.fun;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import mini.language.nodes.ExpressionNode;

/** A call. When the stack has no room for it, it returns itself as a {@link Suspension} instead of a value. */
abstract class CallNode extends ExpressionNode {
    private final int stackCost;
    private final SuspensionProfile stackWasFull = new SuspensionProfile();

    final boolean isTail;

    CallNode(int stackCost, boolean isTail) {
        this.isTail = isTail;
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
        StackRoom room = CallArguments.room(frame.getArguments());
        // A function that was inlined shares its caller's Java frame, and the caller has paid for that.
        if (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot()) {
            room = room.after(stackCost, isTail);
        }
        if (room == null) {
            stackWasFull.enter();
            return false;
        }
        arguments[CallArguments.ROOM] = room;
        return true;
    }
}
