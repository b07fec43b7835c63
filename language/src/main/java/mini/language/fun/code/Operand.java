package mini.language.fun.code;

import java.util.function.Supplier;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression without calls or definitions. Each becomes a tree of ordinary nodes. */
public sealed interface Operand {
    Span span();

    record Constant(Object value, Span span) implements Operand {}

    record Read(Variable variable, Span span) implements Operand {}

    /** A slot that holds an intermediate result. */
    record Temporary(int slot, Span span) implements Operand {}

    /** A name with no binding, which is an error only if the run reaches it. */
    record Unbound(Supplier<Diagnostic> error, Span span) implements Operand {}

    record Lambda(FunctionCode code, Span span) implements Operand {}

    record Unary(UnaryOperator operator, Operand operand, Span span) implements Operand {}

    record Binary(BinaryOperator operator, Operand left, Operand right, Span span) implements Operand {}

    /** An operand of a short-circuit operator, which must be a boolean. */
    record Checked(BinaryOperator operator, Operand operand, Span span) implements Operand {}

    /** Whether a value is a closure that needs at least so many arguments before its body runs. */
    record Takes(Operand function, int arguments, Span span) implements Operand {}

    /** The function of which it is known to be a closure. */
    default @Nullable FunctionCode knownFunction() {
        return switch (this) {
            case Lambda lambda -> lambda.code();
            case Read read -> read.variable().function;
            default -> null;
        };
    }

    /** If it cannot, it may be evaluated later than it is written. */
    default boolean canFail() {
        return !(this instanceof Constant
                || this instanceof Read
                || this instanceof Temporary
                || this instanceof Lambda
                || this instanceof Takes);
    }
}
