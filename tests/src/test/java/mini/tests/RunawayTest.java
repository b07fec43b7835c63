package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that would never end, or would fill the memory, stop with exit 3 and say why. */
@Tag(MiniCommand.TAG)
class RunawayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run     | letfun f k = f (fun x => k x) in f (fun x => x) | out of memory
            run     | letfun f x = x + f (x * 3) in f 1               | out of memory
            run     | x := 2; while true do x := x * x                | this product would have more than
            derive  | x := 0; while true do x := x + 1                | cut after 100,000 steps
            derive  | x := 3; while true do x := x * x                | cut at a number
            trace   | x := 3; while true do x := x * x                | cut at a number
            trace   | letfun f x = f (x * x) in f 3                   | cut at a number
            explore | x = 0; while (true) x = x + 1;                  | the result is incomplete
            explore | x = rand(0, 1000000000000); print(x);           | the result is incomplete
            """)
    void endsWithExit3(String command, String program, String reason) {
        ProcessBuilder process = MiniCommand.process(command, "-e", program);
        process.environment().put("MINI_MEMORY", reason.contains("memory") ? "200" : "");
        Outcome outcome = Processes.run(process);
        assertThat(outcome.err()).contains(reason).doesNotContain("java.", "Exception");
        assertThat(outcome.exit()).isEqualTo(3);
    }
}
