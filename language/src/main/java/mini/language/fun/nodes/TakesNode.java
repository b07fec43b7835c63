package mini.language.fun.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.Shape;
import mini.language.nodes.ExpressionNode;

/** Whether a value is a closure that needs at least so many more arguments. */
@NodeChild(value = "function", type = ExpressionNode.class)
abstract class TakesNode extends ExpressionNode {
    private final int arguments;

    TakesNode(int arguments) {
        this.arguments = arguments;
    }

    /** The call checks the shape too, so in compiled code this test is free. */
    @Specialization(guards = "function.shape == shape", limit = "1")
    final boolean cached(Closure function, @Cached("function.shape") Shape shape) {
        return shape.missing >= arguments;
    }

    @Specialization(replaces = "cached")
    final boolean uncached(Closure function) {
        return function.shape.missing >= arguments;
    }

    @Fallback
    final boolean other(Object function) {
        return false;
    }
}
