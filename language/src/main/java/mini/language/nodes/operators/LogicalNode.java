package mini.language.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import mini.syntax.tree.BinaryOperator;

/** The words {@code and} and {@code or}, which evaluate both operands. */
abstract class LogicalNode extends BinaryNode {
    private final BinaryOperator operator;

    LogicalNode(BinaryOperator operator) {
        this.operator = operator;
    }

    @Override
    final BinaryOperator operator() {
        return operator;
    }

    @Specialization
    final boolean ofBooleans(boolean left, boolean right) {
        return operator == BinaryOperator.AND ? left && right : left || right;
    }
}
