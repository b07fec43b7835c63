package mini.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.tests.support.Jit;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Hot code is really compiled, stays compiled, and gives the same answers as before. */
class CompilationTest {
    private static final String HEADER = "def main with input n output r as ";

    @AutoClose
    final Jit jit = new Jit();

    static Stream<Arguments> hotPrograms() {
        return Stream.of(
                arguments(
                        "miniimp", HEADER + "r := 0; while 0 < n do (r := r + n; n := n - 1)", 100_000, 5_000_050_000L),
                arguments(
                        "miniimp",
                        HEADER
                                + "r := 0; while n != 0 && not n < 0 do (if n % 2 = 0 or false then r := r + n / 2 else r := r + -n * 0; n := n - 1)",
                        100_000,
                        1_250_025_000L),
                arguments(
                        "miniimp",
                        HEADER
                                + "r := 0; while 0 < n do (r := (r + 9223372036854775807 * n) / 9223372036854775807; n := n - 1)",
                        100_000,
                        1),
                arguments(
                        "minifun", "letfun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2) in fib", 22, 17_711),
                arguments(
                        "minifun",
                        "letfun sum n acc = if n < 1 then acc else sum (n - 1) (acc + n) in fun n => sum n 0",
                        100_000,
                        5_000_050_000L),
                arguments(
                        "minifun",
                        "letfun sum n = if n < 1 then 0 else n + sum (n - 1) in sum",
                        100_000,
                        5_000_050_000L),
                arguments(
                        "minifun",
                        "letfun sum n k = if n < 1 then k 0 else sum (n - 1) (fun r => k (r + n)) in fun n => sum n (fun r => r)",
                        100_000,
                        5_000_050_000L),
                arguments(
                        "minifun",
                        "letfun fold f acc n = if n < 1 then acc else fold f (f acc n) (n - 1) in fold (fun a b => a + b) 0",
                        100_000,
                        5_000_050_000L),
                arguments(
                        "minifun",
                        "letfun ack m n = if m = 0 then n + 1 else if n = 0 then ack (m - 1) 1 else ack (m - 1) (ack m (n - 1)) in ack 3",
                        7,
                        (1 << 10) - 3));
    }

    @ParameterizedTest
    @MethodSource("hotPrograms")
    void compilesAndSettles(String language, String text, int input, long expected) {
        Value program = jit.eval(language, text);
        for (int warmUp = 0; warmUp < 6; warmUp++) {
            assertThat(program.execute(input).asLong()).isEqualTo(expected);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
        assertThat(jit.events("opt failed")).isEmpty();

        jit.forget();
        for (int run = 0; run < 3; run++) {
            assertThat(program.execute(input).asLong()).isEqualTo(expected);
        }
        assertThat(jit.events("opt deopt")).as("deoptimisations once warm").isEmpty();
        assertThat(jit.events("opt inval")).as("invalidations once warm").isEmpty();
    }

    @Test
    void aRunningLoopIsCompiledOnTheStack() {
        jit.eval("miniimp", HEADER + "r := 0; while 0 < n do n := n - 1").execute(100_000);
        assertThat(jit.events("opt done")).anyMatch(line -> line.contains("OSR"));
    }

    @Test
    void anUnsetVariableIsAnErrorInACompiledLoop() {
        Value program = jit.eval(
                "miniimp", HEADER + "if n < 0 then skip else step := 1; r := 0; while r < 100000 do r := r + step");
        for (int warmUp = 0; warmUp < 3; warmUp++) {
            assertThat(program.execute(1).asInt()).isEqualTo(100_000);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
        assertThatThrownBy(() -> program.execute(-1)).hasMessage("variable `step` is read before it has a value");
    }

    @Test
    void aBranchFirstTakenInCompiledCodeFindsItsVariableUnset() {
        Value program = jit.eval("miniimp", HEADER + "while true do (n := n - 1; if n < 0 then r := late else skip)");
        assertThatThrownBy(() -> program.execute(100_000)).hasMessage("variable `late` is read before it has a value");
        assertThat(jit.events("opt done")).isNotEmpty();
    }

    @Test
    void aLoopThatOverflowedOnceForgetsIt() {
        Value program = jit.eval(
                "miniimp",
                HEADER
                        + "r := 9223372036854775807 + n; while 0 < n do (r := r - 1; n := n - 1; if r > 4000000000000000000 and n < 49999000 then r := 0 else skip)");
        assertThat(program.execute(50_000_000).asLong()).isEqualTo(-49_998_999);
        assertThat(jit.events("opt done"))
                .as("compiled with big results, then without")
                .hasSizeGreaterThan(1);
    }

    @Test
    void variablesKeptInRegistersAreWrittenBackAfterADeoptimisation() {
        Value program = jit.eval(
                "miniimp",
                HEADER
                        + "r := 0; while 0 < n do (n := n - 1; r := r + 1; if n = 500 then late := r else skip); r := r + late");
        assertThat(program.execute(100_000).asLong()).isEqualTo(100_000 + 99_500);
        assertThat(jit.events("opt deopt")).isNotEmpty();
    }

    @Test
    void aLoopIsCompiledInAFrameTooLargeToCopy() {
        String many = IntStream.range(0, 3000)
                .mapToObj(i -> "v" + i + " := " + i + "; ")
                .collect(joining());
        assertThat(jit.eval("miniimp", HEADER + many + "r := 0; while 0 < n do (r := r + v2999; n := n - 1)")
                        .execute(100_000)
                        .asLong())
                .isEqualTo(299_900_000);
        assertThat(jit.events("opt done")).anyMatch(line -> line.contains("OSR"));
    }

    @Test
    void aBaseCaseTakenWithoutACallKeepsItsErrorAndItsTrace() {
        Value function =
                jit.eval("minifun", "letfun f d n = if n < 1 then 10 / d else 1 + f d (n - 1) in fun d => f d 5");
        for (int warmUp = 0; warmUp < 2000; warmUp++) {
            assertThat(function.execute(5).asInt()).isEqualTo(7);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> function.execute(0));
        assertThat(error.getGuestObject().getMember("trace").asString())
                .matches("in `f d \\(n - 1\\)` at .*, 5 times\n");
    }

    @Test
    void aCallSiteThatSeesEverNewFunctionsStaysCompiled() {
        Value apply = jit.eval("minifun", "fun f => 1 + f 1");
        for (int i = 0; i < 4000; i++) {
            if (i == 3000) {
                assertThat(jit.events("opt done")).isNotEmpty();
                jit.forget();
            }
            assertThat(apply.execute(jit.eval("minifun", "fun x => x + " + i)).asInt())
                    .isEqualTo(i + 2);
        }
        assertThat(jit.events("opt inval")).isEmpty();
        assertThat(jit.events("opt deopt")).isEmpty();
    }

    /** The second call is a jump to the head of a loop that the first call's return lands in. */
    @Test
    void aJumpThroughTheDispatchCarriesValuesOfNewKinds() {
        Value leaves = jit.eval(
                "minifun",
                "letfun walk n last total = if n = 0 then last total else walk (n - 1) last (walk (n - 1) last total)"
                        + " in fun step => walk 14 (fun total => total + step) 0");
        for (int warmUp = 0; warmUp < 6; warmUp++) {
            assertThat(leaves.execute(1).asInt()).isEqualTo(1 << 14);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
        for (int run = 0; run < 6; run++) {
            assertThat(leaves.execute(1L << 50).asBigInteger()).isEqualTo("18446744073709551616");
            assertThat(leaves.execute(1).asInt()).isEqualTo(1 << 14);
        }
        assertThat(jit.events("opt failed")).isEmpty();
    }

    @Test
    void closuresCaptureAnyNumberOfVariables() {
        Value function = jit.eval(
                "minifun",
                "fun a => let b = a + 1 in let c = b + 1 in let d = c + 1 in let e = d + 1 in"
                        + " (fun f => f 10) (fun k => (((a * k + b) * k + c) * k + d) * k + e)");
        for (int warmUp = 0; warmUp < 2000; warmUp++) {
            assertThat(function.execute(1).asInt()).isEqualTo(12_345);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
    }

    @Test
    void anOverflowInCompiledCodeIsExact() {
        Value program =
                jit.eval("miniimp", HEADER + "r := 9223372036854700000; while 0 < n do (r := r + 1; n := n - 1)");
        assertThat(program.execute(100_000).asBigInteger()).isEqualTo("9223372036854800000");
        assertThat(jit.events("opt done")).isNotEmpty();
    }
}
