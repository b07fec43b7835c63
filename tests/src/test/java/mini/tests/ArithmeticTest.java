package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every operator at the edges of {@code long}, against {@link BigInteger}. One node meets all the cases in turn. */
class ArithmeticTest {
    private static final List<BigInteger> EDGES = Stream.of(
                    "0",
                    "1",
                    "2",
                    "7",
                    "3037000500",
                    "4294967296",
                    "9223372036854775807",
                    "9223372036854775808",
                    "9223372036854775809",
                    "18446744073709551616",
                    "1000000000000000000000000000001")
            .map(BigInteger::new)
            .flatMap(edge -> Stream.of(edge, edge.negate()))
            .toList();

    @AutoClose
    final Context context = Context.create("minifun");

    @ParameterizedTest
    @ValueSource(strings = {"+", "-", "*", "/", "%", "<", "<=", ">", ">=", "=", "!="})
    void binary(String operator) {
        Value function = context.eval("minifun", "fun a b => a " + operator + " b");
        for (BigInteger a : EDGES) {
            for (BigInteger b : EDGES) {
                if (b.signum() == 0 && "/%".contains(operator)) {
                    assertThatThrownBy(() -> function.execute(a).execute(b)).hasMessageStartingWith("division by zero");
                } else {
                    Value result = function.execute(a).execute(b);
                    assertThat(result.toString()).as("%s %s %s", a, operator, b).isEqualTo(expected(operator, a, b));
                    assertThat(result.isBoolean()
                                    || result.fitsInLong()
                                            == (result.asBigInteger().bitLength() < 64))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void negation() {
        Value negate = context.eval("minifun", "fun a => -a");
        assertThat(EDGES)
                .allSatisfy(a -> assertThat(negate.execute(a).asBigInteger()).isEqualTo(a.negate()));
    }

    private static String expected(String operator, BigInteger a, BigInteger b) {
        return switch (operator) {
            case "+" -> a.add(b).toString();
            case "-" -> a.subtract(b).toString();
            case "*" -> a.multiply(b).toString();
            case "/" -> a.divide(b).toString();
            case "%" -> a.remainder(b).toString();
            case "<" -> String.valueOf(a.compareTo(b) < 0);
            case "<=" -> String.valueOf(a.compareTo(b) <= 0);
            case ">" -> String.valueOf(a.compareTo(b) > 0);
            case ">=" -> String.valueOf(a.compareTo(b) >= 0);
            case "=" -> String.valueOf(a.equals(b));
            default -> String.valueOf(!a.equals(b));
        };
    }
}
