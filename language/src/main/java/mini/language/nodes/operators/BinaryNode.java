package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.UsuallySmallNode;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.language.runtime.Uninitialized;
import mini.language.runtime.Values;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;

/** An operator that evaluates both operands, left to right, before it looks at either. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Values.class)
abstract class BinaryNode extends UsuallySmallNode {
    abstract ExpressionNode getLeft();

    abstract ExpressionNode getRight();

    abstract BinaryOperator operator();

    /** Two integers, of which at least one is big. */
    static boolean isBig(Object left, Object right) {
        return left instanceof BigInt ? Values.isInteger(right) : left instanceof Long && right instanceof BigInt;
    }

    static boolean isZero(Object value) {
        return value instanceof Long small && small == 0;
    }

    @Fallback
    @TruffleBoundary
    final Object wrongOperands(Object left, Object right) {
        if (left instanceof Uninitialized || right instanceof Uninitialized) {
            return Uninitialized.VALUE;
        }
        throw new MiniError(Faults.wrongOperands(operator(), Values.show(left), Values.show(right), span()), this);
    }

    @TruffleBoundary
    final MiniError divisionByZero(Object dividend) {
        return new MiniError(Faults.divisionByZero(operator(), Values.show(dividend), span()), this);
    }
}
