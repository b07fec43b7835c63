package mini.core;

import java.math.BigInteger;
import java.util.Optional;
import mini.semantics.value.Value;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** What a run gives, whether it ran on the engine or by the rules. */
public sealed interface RuntimeValue {
    /** In full, however large. */
    String show();

    record Int(BigInteger value) implements RuntimeValue {
        @Override
        public String show() {
            return value.toString();
        }
    }

    record Bool(boolean value) implements RuntimeValue {
        @Override
        public String show() {
            return String.valueOf(value);
        }
    }

    /** It belongs to the evaluator that made it. In the lambda calculus every value is one, a free variable too. */
    non-sealed interface Function extends RuntimeValue {
        /** Throws {@link Refusal} if the call fails. */
        RuntimeValue apply(RuntimeValue argument);

        Span span();

        @Override
        default String show() {
            return Wording.FUNCTION;
        }
    }

    /** Nothing for a function. */
    static Optional<RuntimeValue> ofLiteral(Value value) {
        return switch (value) {
            case Value.Int(BigInteger number) -> Optional.of(new Int(number));
            case Value.Bool(boolean truth) -> Optional.of(new Bool(truth));
            case Value.Closure _, Value.Code _ -> Optional.empty();
        };
    }

    /** As the rules have it. Nothing for a function. */
    default Optional<Value> literal() {
        return switch (this) {
            case Int(BigInteger number) -> Optional.of(new Value.Int(number));
            case Bool(boolean truth) -> Optional.of(new Value.Bool(truth));
            case Function _ -> Optional.empty();
        };
    }
}
