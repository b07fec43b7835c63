package mini.language.nodes.operators;

import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniNode;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Makes the node for an operator. */
public final class Operators {
    private Operators() {}

    public static ExpressionNode unary(UnaryOperator operator, ExpressionNode operand, Span span) {
        return MiniNode.at(span, UnaryNodeGen.create(operator, operand));
    }

    /** The operands of a short-circuit operator must come from {@link #booleanOperand}. */
    public static ExpressionNode binary(BinaryOperator operator, ExpressionNode left, ExpressionNode right, Span span) {
        ExpressionNode node = switch (operator) {
            case ADD -> AddNodeGen.create(left, right);
            case SUBTRACT -> SubtractNodeGen.create(left, right);
            case MULTIPLY -> MultiplyNodeGen.create(left, right);
            case DIVIDE -> DivideNodeGen.create(left, right);
            case REMAINDER -> RemainderNodeGen.create(left, right);
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                CompareNodeGen.create(operator, left, right);
            case AND, OR -> LogicalNodeGen.create(operator, left, right);
            case AND_THEN, OR_ELSE -> new ShortCircuitNode(operator, left, right);
            case IMPLIES -> new ShortCircuitNode(BinaryOperator.OR_ELSE, unary(UnaryOperator.NOT, left, span), right);
        };
        return MiniNode.at(span, node);
    }

    public static ExpressionNode booleanOperand(BinaryOperator operator, ExpressionNode operand, Span span) {
        return MiniNode.at(span, BooleanOperandNodeGen.create(operator, operand));
    }
}
