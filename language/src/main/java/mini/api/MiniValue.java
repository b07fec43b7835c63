package mini.api;

import java.math.BigInteger;
import mini.syntax.text.Wording;
import org.graalvm.polyglot.Value;

/** What a term evaluates to. Each prints as the command line shows it. */
public sealed interface MiniValue {
    record Int(BigInteger value) implements MiniValue {
        public Int(long value) {
            this(BigInteger.valueOf(value));
        }

        @Override
        public String toString() {
            return value.toString();
        }
    }

    record Bool(boolean value) implements MiniValue {
        @Override
        public String toString() {
            return String.valueOf(value);
        }
    }

    /** A closure. It can be applied until the {@link Mini} that made it is closed. */
    final class Function implements MiniValue {
        private final Value closure;

        Function(Value closure) {
            this.closure = closure;
        }

        public MiniValue apply(MiniValue argument) {
            return Mini.guarded(() -> Mini.value(
                    switch (argument) {
                        case Int number -> closure.execute(number.value());
                        case Bool bool -> closure.execute(bool.value());
                        case Function function -> closure.execute(function.closure);
                    }));
        }

        @Override
        public String toString() {
            return Wording.FUNCTION;
        }
    }
}
