package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.nodes.ExpressionNode;

/** Reads a variable of an enclosing function from the running closure. */
abstract class ReadCapturedNode extends ExpressionNode {
    private final int selfSlot;
    private final int index;

    ReadCapturedNode(int selfSlot, int index) {
        this.selfSlot = selfSlot;
        this.index = index;
    }

    final Closure self(VirtualFrame frame) {
        return SlotValues.closure(frame, selfSlot);
    }

    final Shape shape(VirtualFrame frame) {
        return self(frame).shape;
    }

    final boolean hasShape(VirtualFrame frame, Shape shape) {
        return shape.describes(frame.getObject(selfSlot));
    }

    @Specialization(guards = "hasShape(frame, shape)", limit = "4")
    final Object cached(VirtualFrame frame, @Cached("shape(frame)") Shape shape) {
        return shape.read(self(frame), index);
    }

    @Specialization(replaces = "cached")
    final Object uncached(VirtualFrame frame) {
        return read(self(frame), index);
    }

    @TruffleBoundary
    static Object read(Closure closure, int index) {
        return closure.shape.read(closure, index);
    }
}
