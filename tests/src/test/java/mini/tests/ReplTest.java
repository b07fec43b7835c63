package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The REPL on piped input. What it prints for each kind of entry is in the corpus. */
@Tag(MiniCommand.TAG)
class ReplTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minifun | let x = 41 | letfun loop n = loop n in loop 0       | x + 1
            lambda  | let x = 41 | (\\f. f f) (\\f. f f)                  | x + 1
            simp    | x := 41    | while true do x := x + 1               | x + 1
            """)
    void ctrlCStopsAnEndlessEntryAndKeepsTheRest(String language, String definition, String endless, String use)
            throws Exception {
        // A shell without job control starts its children with SIGINT ignored, and a JVM would keep that.
        ProcessBuilder builder = MiniCommand.process("repl", "--lang", language).redirectErrorStream(true);
        builder.command().addAll(0, List.of("env", "--default-signal=INT"));
        Process repl = builder.start();
        try (BufferedReader out = repl.inputReader(StandardCharsets.UTF_8);
                var in = repl.outputWriter(StandardCharsets.UTF_8)) {
            in.append(definition + "\n" + endless + "\n" + use + "\n").flush();
            assertThat(out.readLine()).isEqualToIgnoringCase("x : int = 41");
            Thread.sleep(1000);
            assertThat(Processes.run(new ProcessBuilder("bash", "-c", "kill -INT " + repl.pid()))
                            .exit())
                    .isZero();
            assertThat(out.readLine()).isEqualTo("mini: error: interrupted");
            assertThat(out.readLine()).isEqualToIgnoringCase("- : int = 42");
        }
        assertThat(Processes.exitOf(repl)).isZero();
    }

    @Test
    void ctrlCInADumbTerminalStopsOnlyTheEntryAndALostHistoryIsAWarning(@TempDir Path home) throws IOException {
        Tools.require("python3");
        ProcessBuilder builder = new ProcessBuilder(
                "env",
                "--default-signal=INT",
                "python3",
                "interpreters/terminal.py",
                MiniCommand.executable().toString(),
                "the history will not be kept",
                ":lang curly\r",
                "curly> ",
                "x = 41;\r",
                "int = 41",
                "print(x); while (true) {}\r",
                "\"x\":41",
                "\u0003",
                "interrupted",
                "x + 1\r",
                "int = 42",
                "exit\r");
        builder.environment()
                .putAll(Map.of(
                        "XDG_STATE_HOME",
                        Files.writeString(home.resolve("file"), "").toString(),
                        "TERM",
                        "dumb"));
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success(""));
    }

    @Test
    void aTerminalHasCompletionContinuationAndHistory(@TempDir Path home) throws IOException {
        Tools.require("python3");
        ProcessBuilder builder = new ProcessBuilder(
                "python3",
                "interpreters/terminal.py",
                MiniCommand.executable().toString(),
                "minifun> ",
                "let answer = 40 +\r",
                ".> ",
                "2\r",
                "answer : int = 42",
                "ans\t+ 1\r",
                "int = 43",
                "\u001bOA + 1\r",
                "int = 44",
                "\u0004");
        builder.environment().putAll(Map.of("HOME", home.toString(), "XDG_STATE_HOME", "", "TERM", "xterm"));
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success(""));
        assertThat(Files.readString(home.resolve(".local/state/mini/history"))).contains("answer + 1 + 1");
        assertThat(Files.getPosixFilePermissions(home.resolve(".local/state/mini/history")))
                .as("JLine complains of any other")
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
