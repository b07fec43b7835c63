package mini.tests;

import static mini.tests.support.MiniCommand.process;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: clean streams, signals, pipes and the time limit. */
@Tag(MiniCommand.TAG)
class ProcessTest {
    @Test
    void aProfileCountsStatementsByLineAndByFunction() {
        Outcome outcome = MiniCommand.mini(
                "run", "--profile", "-e", "letfun count n =\nif n < 1\nthen 0\nelse count (n - 1) in count", "1000");
        assertThat(outcome.out()).isEqualTo("0\n");
        assertThat(outcome.err()).contains("1,001  2 | if n < 1\n", "    1  3 | then 0\n", "2,002  count, line 1\n");
    }

    private static final String ENDLESS = "def main with input x output y as while true do skip";

    @Test
    void theJitIsOn() {
        Outcome outcome = Processes.run(process("--version"));
        assertThat(outcome.out()).matches("mini \\d+\\.\\d+\\.\\d+\n.*, JIT on\n");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void hotProgramsLeaveStandardErrorEmpty() {
        assertThat(Processes.run(process("run", "../examples/sum.miniimp", "2000000000")))
                .isEqualTo(Outcome.success("2000000001000000000\n"));
        assertThat(Processes.run(process("../examples/fib.minifun", "38"))).isEqualTo(Outcome.success("39088169\n"));
    }

    @Test
    void recursionGoesTenMillionDeep() {
        assertThat(Processes.run(process("-e", "letfun f x = if x < 1 then 0 else x + f (x - 1) in f", "10000000")))
                .isEqualTo(Outcome.success("50000005000000\n"));
    }

    @Test
    void endlessRecursionEndsAtTheDefaultDepth() {
        Outcome outcome = Processes.run(process("-e", "letfun f x = 1 + f x in f 0"));
        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.err()).startsWith("<text>:1:18: error: recursion is more than 20,000,000 calls deep");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ENDLESS,
                "letfun f x = f x in f",
                "fun n => (fun x => x x) (fun x => x x)",
                "letfun f x = f (x * x) in f"
            })
    void timeoutStopsAnyProgram(String program) {
        assertThat(Processes.run(process("run", "--timeout", "1.5", "-e", program, "3")))
                .isEqualTo(new Outcome(3, "", "mini: error: stopped by --timeout after 1.5 s\n"));
    }

    @Test
    void anInterruptStopsARun() throws IOException {
        // The warning shows that the process is up. `env` undoes the ignored SIGINT that a background build passes on.
        ProcessBuilder builder = process("-e", "while true do\n  skip;\n  x := 1");
        builder.command().addAll(0, List.of("env", "--default-signal=INT"));
        Process process = builder.start();
        assertThat(process.errorReader().readLine()).contains("warning");
        Processes.run(new ProcessBuilder("bash", "-c", "kill -INT " + process.pid()));
        assertThat(Processes.exitOf(process)).isEqualTo(130);
    }

    @Test
    void outputIsUtf8InTheCLocale() {
        ProcessBuilder builder = process("-e", "x := 3");
        builder.environment().put("LC_ALL", "C");
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success("{x ↦ 3}\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verify | simp  | {true} x := 1 {x = 2}
            run    | curly | x = 1; print(x); halt;
            derive | exp   | 1 + true
            """)
    void aClosedPipeKeepsTheVerdict(String command, String language, String program) throws IOException {
        Process process = process(command, "--lang", language, "-").start();
        // The program comes only once nobody reads the output.
        process.getInputStream().close();
        try (var in = process.outputWriter(StandardCharsets.UTF_8)) {
            in.write(program);
        }
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .doesNotContain("pipe");
        assertThat(Processes.exitOf(process)).isEqualTo(1);
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws IOException {
        Process process = process("run", "--lang", "curly", "-e", "x = 1; while (true) print(x);")
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("{\"x\":1}");
        process.getInputStream().close();
        assertThat(Processes.exitOf(process)).isZero();
        assertThat(process.getErrorStream()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskEndsARunningProgramWithItsReason() throws IOException {
        Process process = process("run", "--lang", "curly", "-e", "x = 1; while (true) print(x);")
                .redirectOutput(new File("/dev/full"))
                .start();
        assertThat(process.errorReader().readLine()).startsWith("mini: error: cannot write the output: ");
        assertThat(Processes.exitOf(process)).isEqualTo(2);
    }
}
