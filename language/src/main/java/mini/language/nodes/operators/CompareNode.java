package mini.language.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Specialization;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;

/** The orderings and the equalities. The operator is a constant, so compiled code holds one comparison only. */
abstract class CompareNode extends BinaryNode {
    private final BinaryOperator operator;
    final boolean isEquality;

    CompareNode(BinaryOperator operator) {
        this.operator = operator;
        this.isEquality = operator.isEquality();
    }

    @Override
    final BinaryOperator operator() {
        return operator;
    }

    @Specialization
    final boolean ofSmall(long left, long right) {
        return switch (operator) {
            case LESS -> left < right;
            case LESS_EQUAL -> left <= right;
            case GREATER -> left > right;
            case GREATER_EQUAL -> left >= right;
            case EQUAL -> left == right;
            case NOT_EQUAL -> left != right;
            default -> throw CompilerDirectives.shouldNotReachHere();
        };
    }

    @Specialization(guards = "isBig(left, right)")
    final boolean ofBig(Object left, Object right) {
        return ofSmall(BigInt.compare(left, right), 0);
    }

    @Specialization(guards = "isEquality")
    final boolean ofBooleans(boolean left, boolean right) {
        return (left == right) == (operator == BinaryOperator.EQUAL);
    }
}
