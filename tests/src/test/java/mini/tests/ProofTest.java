package mini.tests;

import static java.util.stream.Collectors.joining;
import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(MiniCommand.TAG)
class ProofTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x >= 0 | if x < # then x := x + 1 else x := x + 2         | x >= 50
            s = 0  | if a# > 0 then s := s + a# else s := s - a#      | s >= 0
            true   | if a# > m then m := a# else skip                 | m >= a0 && m >= a49
            x >= 0 | if x % 2 = 0 then x := x / 2 else x := 3 * x + 1 | x >= 0
            x = y  | if a# > 0 then x := x + 1 else y := y - 1        | x = y + 50
            """)
    void fiftyConditionalsInARow(String pre, String conditional, String post) {
        String program = IntStream.range(0, 50)
                .mapToObj(i -> conditional.replace("#", "" + i))
                .collect(joining(";\n"));
        assertThat(mini("verify", "-e", program, "--pre", pre, "--post", post).out())
                .startsWith("verified\n");
        assertThat(mini("verify", "-e", program, "--pre", pre, "--post", post, "--format", "smt2")
                        .out())
                .hasSizeLessThan(100_000);
    }

    @Test
    void aHardFormulaIsUnknown() {
        Outcome outcome =
                mini("verify", "--timeout", "3", "-e", "{x > 0 && y > 0} skip {x * x * x + y * y * y != z * z * z}");
        assertThat(outcome.out()).startsWith("unknown\n").contains("ran out of time");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @Test
    void anEquivalenceWithoutAProofIsUnknown() {
        Outcome outcome =
                mini("equiv", "--no-infer", "-e", "while 0 < x do x := x - 1", "-e", "if 0 < x then x := 0 else skip");
        assertThat(outcome.out())
                .startsWith("unknown\n")
                .contains("small starts", "turn together", "variant", "unrolled");
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @Test
    void anExponentialPreconditionIsRefused() {
        String program = IntStream.range(0, 50)
                .mapToObj(i -> "if a" + i + " > 0 then s := s + b" + i + " else skip")
                .collect(joining(";\n"));
        Outcome outcome = mini("wp", "-e", program, "--post", "s > 0");
        assertThat(outcome.err()).contains("more than 20,000 terms");
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{n >= 0} s := 0; i := 0; while i < n invariant 2 * s = i * (i + 1) && i <= n variant n - i do (i := i + 1; s := s + i) {2 * s = n * (n + 1)}",
                "{x >= 0} q := 0; while x >= y invariant x >= 0 variant x do (x := x - y; q := q + 1) {x < y}",
                "{x < 0 && y < 0} r := x % y; q := x / 3 {r <= 0 && r > y && 3 * q >= x}",
                "r := x % 2; q := 1 / r {r >= 0}",
                "def main with input n output é' as while 0 < n invariant true do (é' := n; n := n - 1) {true}"
            })
    void z3AgreesOnEachExportedCondition(String program) {
        Tools.require("z3");
        List<String> expected = Pattern.compile("\"status\":\"(\\w+)\"")
                .matcher(mini("verify", "--format", "json", "-e", program).out())
                .results()
                .map(match -> match.group(1).replace("proved", "unsat").replace("failed", "sat"))
                .toList();
        byte[] script = mini("verify", "--format", "smt2", "-e", program).out().getBytes(StandardCharsets.UTF_8);
        assertThat(Processes.run(new ProcessBuilder("z3", "-in"), script).out().lines())
                .isNotEmpty()
                .isEqualTo(expected);
    }
}
