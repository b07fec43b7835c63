package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.MiniError;
import mini.language.runtime.Uninitialized;
import mini.language.runtime.Values;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;

/** Checks one operand of {@code &&} or {@code ||}. */
@NodeChild(value = "operand", type = ExpressionNode.class)
abstract class BooleanOperandNode extends ExpressionNode {
    private final BinaryOperator operator;

    BooleanOperandNode(BinaryOperator operator) {
        this.operator = operator;
    }

    @Specialization
    final boolean ofBoolean(boolean operand) {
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
}
