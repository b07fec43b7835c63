package mini.language.fun.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Unboxed;

/** Reads a variable of an enclosing function from the running closure. */
final class ReadCapturedNode extends ExpressionNode {
    private final int selfSlot;

    @Child
    private ByShape byShape;

    ReadCapturedNode(int selfSlot, int index) {
        this.selfSlot = selfSlot;
        this.byShape = ReadCapturedNodeFactory.ByShapeNodeGen.create(index);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return unboxed(frame).boxed();
    }

    @Override
    public void evaluate(VirtualFrame frame, Unboxed result) {
        byShape.execute(frame.getObject(selfSlot), result);
    }

    /** A function's closures have several shapes if it has captured values of new kinds. */
    abstract static class ByShape extends Node {
        private final int index;

        ByShape(int index) {
            this.index = index;
        }

        abstract void execute(Object closure, Unboxed result);

        static Shape shapeOf(Object closure) {
            return ((Closure) closure).shape;
        }

        @Specialization(guards = "shape.describes(closure)", limit = "4")
        final void cached(Object closure, Unboxed result, @Cached("shapeOf(closure)") Shape shape) {
            shape.read(closure, index, result);
        }

        @Specialization(replaces = "cached")
        final void uncached(Object closure, Unboxed result) {
            result.set(read(closure, index));
        }
    }

    @TruffleBoundary
    static Object read(Object closure, int index) {
        return ByShape.shapeOf(closure).read(closure, index).boxed();
    }
}
