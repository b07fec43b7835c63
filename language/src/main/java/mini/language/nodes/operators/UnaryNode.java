package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.UsuallySmallNode;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.language.runtime.Uninitialized;
import mini.language.runtime.Values;
import mini.syntax.text.Faults;
import mini.syntax.tree.UnaryOperator;

/** The prefix operators. */
@NodeChild(value = "operand", type = ExpressionNode.class)
@ImportStatic({UnaryOperator.class, Long.class, Values.class})
abstract class UnaryNode extends UsuallySmallNode {
    final UnaryOperator operator;

    UnaryNode(UnaryOperator operator) {
        this.operator = operator;
    }

    @Specialization(guards = "operator == NOT")
    final boolean not(boolean operand) {
        return !operand;
    }

    @Specialization(guards = {"operator == NEGATE", "operand != MIN_VALUE"})
    final long negateSmall(long operand) {
        return small(-operand);
    }

    @Specialization(guards = {"operator == NEGATE", "negationIsBig(operand)"})
    final Object negateBig(Object operand) {
        expectBig();
        return BigInt.subtract(0L, operand);
    }

    /** The course's rule gives false for any value but 0, not only for integers. */
    @Specialization(guards = "operator == IS_ZERO")
    final boolean isZero(Object operand) {
        return BinaryNode.isZero(operand);
    }

    @Specialization(guards = {"operator == PLUS", "isInteger(operand)"})
    final Object plus(Object operand) {
        return operand;
    }

    @Fallback
    @TruffleBoundary
    final Object wrongOperand(Object operand) {
        if (operand instanceof Uninitialized) {
            return operand;
        }
        throw new MiniError(Faults.wrongOperand(operator, Values.show(operand), span()), this);
    }

    static boolean negationIsBig(Object operand) {
        return operand instanceof BigInt || (operand instanceof Long small && small == Long.MIN_VALUE);
    }
}
