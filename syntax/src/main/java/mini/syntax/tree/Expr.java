package mini.syntax.tree;

import java.math.BigInteger;

/** An expression of the imperative languages. The constructors without a span are for trees built by hand. */
public sealed interface Expr {
    Span span();

    record Num(BigInteger value, Span span) implements Expr {
        public Num(long value) {
            this(BigInteger.valueOf(value), Span.NONE);
        }
    }

    record Bool(boolean value, Span span) implements Expr {
        public Bool(boolean value) {
            this(value, Span.NONE);
        }
    }

    record Var(String name, Span span) implements Expr {
        public Var(String name) {
            this(name, Span.NONE);
        }
    }

    record Unary(UnaryOperator operator, Expr operand, Span span) implements Expr {
        public Unary(UnaryOperator operator, Expr operand) {
            this(operator, operand, Span.NONE);
        }
    }

    record Binary(BinaryOperator operator, Expr left, Expr right, Span span) implements Expr {
        public Binary(BinaryOperator operator, Expr left, Expr right) {
            this(operator, left, right, Span.NONE);
        }
    }

    /** Curly's {@code rand(low, high)}: any integer from {@code low} to {@code high}, both included. */
    record Rand(BigInteger low, BigInteger high, Span span) implements Expr {}
}
