package mini.compiler.pass;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.machine.Ending;
import mini.compiler.machine.Machine;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Listing;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassesTest {
    private static Listing optimised(String body, OptionalInt registers) {
        SourceText source = new SourceText("test", "def main with input x output y as " + body);
        Program program = Parser.parse(source, Language.MINIIMP).tree().orElseThrow();
        return Compilation.of(GraphBuilder.maximal((Program.Imperative) program), registers, true)
                .code();
    }

    private static Ending run(Listing code, long input, long steps) {
        Convention convention = new Convention(Convention.IN, Convention.OUT, false);
        return new Machine(code, convention, BigInteger.valueOf(input), new Machine.Limits(steps, 1000)).run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y := 1 - 3                                             | loadI -2 => out
            a := 5; y := x                                         | copy in => out
            a := 2; b := a * 3; y := b + x                         | addI in 6 => out
            a := 2; y := a - x                                     | loadI 2 => out; sub out in => out
            y := (x + 0) * 1 + x * 0                               | copy in => out
            if 1 < 2 then a := 1 else a := 2; y := x * (a + 1)     | multI in 2 => out
            if x < 0 then a := 4 else a := 4; y := a               | loadI 4 => out
            a := x + 1; b := a * a; c := b - 2; y := x + 1         | addI in 1 => out
            c := x; x := 1; y := c                                 | copy in => out
            y := x; while false do y := 0                          | copy in => out
            """)
    void optimisesToOneBlock(String body, String instructions) {
        assertThat(optimised(body, OptionalInt.empty()).text())
                .isEqualTo("main:\n  " + instructions.replace("; ", "\n  ") + "\n");
    }

    @Test
    void removesACounterThatOnlyFeedsItself() {
        Listing code = optimised("n := 0; while 0 < x do (n := n + 77; x := x - 1); y := x", OptionalInt.empty());
        assertThat(code.text()).doesNotContain("77").contains("subI in 1 => in");
    }

    @ParameterizedTest
    @CsvSource({"while true do skip", "while x < 9 do skip", "while true do (while true do y := y + 1)"})
    void keepsAnEndlessLoop(String loop) {
        assertThat(run(optimised("y := 0; " + loop, OptionalInt.of(4)), 1, 1000))
                .isInstanceOfSatisfying(
                        Ending.Stopped.class,
                        stopped -> assertThat(stopped.reason()).isEqualTo(Ending.Reason.LIMIT));
    }

    @Test
    void doesNotFoldHugeNumbers() {
        assertThat(optimised("y := 3" + "; y := y * y".repeat(60), OptionalInt.empty())
                        .text())
                .hasSizeLessThan(2000);
    }

    /** Each round of either analysis gets one link further along the chain. */
    @Test
    void isRightWhenTheFactsDoNotSettleInTime() {
        String start =
                IntStream.rangeClosed(0, 40).mapToObj(i -> "a" + i + " := 0; ").collect(joining());
        String shift = IntStream.range(0, 40)
                .mapToObj(i -> "a" + i + " := a" + (i + 1) + "; ")
                .collect(joining());
        Listing code =
                optimised(start + "while 0 < x do (" + shift + "a40 := x; x := x - 1); y := a0", OptionalInt.of(5));
        assertThat(run(code, 45, 100_000)).isEqualTo(new Ending.Finished(BigInteger.valueOf(41)));
    }

    @Test
    void keepsTheLoopsRegistersOutOfMemory() {
        Listing code = optimised(
                "a := x * 2; b := x * 3; c := x * 5; d := x * 7; y := 0; while 0 < x do (y := y + x; x := x - 1);"
                        + " y := y + a + b + c + d",
                OptionalInt.of(5));
        // 17 x + x (x + 1) / 2, in six instructions a turn.
        assertThat(run(code, 1000, 6100)).isEqualTo(new Ending.Finished(BigInteger.valueOf(517_500)));
    }
}
