package mini.syntax.assertion;

import java.math.BigInteger;
import java.util.List;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** A formula or an integer term of the assertion language, which extends the expressions of SIMP and MiniImp. */
public sealed interface Assertion {
    static Assertion of(boolean truth) {
        return new Bool(truth, Span.NONE);
    }

    Span span();

    record Num(BigInteger value, Span span) implements Assertion {}

    record Bool(boolean value, Span span) implements Assertion {}

    record Var(String name, Span span) implements Assertion {
        public Var(String name) {
            this(name, Span.NONE);
        }
    }

    record Unary(UnaryOperator operator, Assertion operand, Span span) implements Assertion {}

    record Binary(BinaryOperator operator, Assertion left, Assertion right, Span span) implements Assertion {
        public Binary(BinaryOperator operator, Assertion left, Assertion right) {
            this(operator, left, right, Span.NONE);
        }
    }

    /** {@code 0 <= i < n}, with one more term than comparisons. */
    record Chain(List<Assertion> terms, List<BinaryOperator> comparisons, Span span) implements Assertion {}

    record Iff(Assertion left, Assertion right, Span span) implements Assertion {}

    record Call(MathFunction function, List<Assertion> arguments, Span span) implements Assertion {}

    record Quantified(boolean isUniversal, String variable, Assertion body, Span span) implements Assertion {}

    /** Whether it is true or false, rather than an integer. */
    default boolean isFormula() {
        return switch (this) {
            case Bool _, Chain _, Iff _, Quantified _ -> true;
            case Num _, Var _, Call _ -> false;
            case Unary unary -> unary.operator() == UnaryOperator.NOT;
            case Binary binary -> !binary.operator().isArithmetic();
        };
    }

    default List<Assertion> children() {
        return switch (this) {
            case Num _, Bool _, Var _ -> List.of();
            case Unary unary -> List.of(unary.operand());
            case Binary binary -> List.of(binary.left(), binary.right());
            case Chain chain -> chain.terms();
            case Iff iff -> List.of(iff.left(), iff.right());
            case Call call -> call.arguments();
            case Quantified quantified -> List.of(quantified.body());
        };
    }

    default Assertion withChildren(List<Assertion> parts) {
        return switch (this) {
            case Num _, Bool _, Var _ -> this;
            case Unary it -> new Unary(it.operator(), parts.getFirst(), span());
            case Binary it -> new Binary(it.operator(), parts.getFirst(), parts.getLast(), span());
            case Chain it -> new Chain(parts, it.comparisons(), span());
            case Iff _ -> new Iff(parts.getFirst(), parts.getLast(), span());
            case Call it -> new Call(it.function(), parts, span());
            case Quantified it -> new Quantified(it.isUniversal(), it.variable(), parts.getFirst(), span());
        };
    }

    default Assertion not() {
        return new Unary(UnaryOperator.NOT, this, Span.NONE);
    }

    /** The conjunction, without a needless {@code true} and without parentheses around a second conjunction. */
    default Assertion and(Assertion other) {
        if (this instanceof Bool(boolean isTrue, var _) && isTrue) {
            return other;
        } else if (other instanceof Bool(boolean isTrue, var _) && isTrue) {
            return this;
        } else if (other instanceof Binary both && both.operator() == BinaryOperator.AND_THEN) {
            return and(both.left()).and(both.right());
        }
        return new Binary(BinaryOperator.AND_THEN, this, other);
    }
}
