package mini.tests;

import static java.util.stream.Collectors.joining;
import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Huge programs work in every command that reads them, and past a limit comes a refusal. */
@Tag(MiniCommand.TAG)
class SizeTest {
    private static final String HEADER = "def main with input n output r as ";
    private static final String DIGITS = "1234567890".repeat(10_000);

    @TempDir
    Path folder;

    private static String numbered(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.replace("#", "" + i).replace("@", "" + (i + 1)))
                .collect(joining());
    }

    private static Arguments huge(String name, String text, String value) {
        return arguments(name, (Supplier<String>) () -> text, value);
    }

    static Stream<Arguments> programs() {
        return Stream.of(
                huge("statements.miniimp", HEADER + "r := n;\n" + "r := r + 1;\n".repeat(200_000), "200001"),
                huge(
                        "variables.miniimp",
                        HEADER + "v0 := n;\n" + numbered(200_000, "v@ := v# + 1;\n") + "r := v200000",
                        "200001"),
                huge(
                        "branches.miniimp",
                        HEADER + "r := 0;\n" + numbered(50_000, "if r < # then skip else (v# := r; r := v# + 1);\n"),
                        "50000"),
                huge("statements.c", "r = 0;\n" + "r = r + 1;\n".repeat(200_000) + "print(r);", "{\"r\":200000}"),
                huge("sum.miniimp", HEADER + "r := n" + " + n".repeat(99_999), "100000"),
                huge("sum.minifun", "let id y = y in fun n => n" + " + id n".repeat(99_999), "100000"),
                huge("lets.minifun", "fun v0 =>\n" + numbered(50_000, "let v@ = v# + 1 in\n") + "v50000", "50001"),
                huge(
                        "functions.minifun",
                        "let f0 x = x in\n" + numbered(50_000, "let f@ x = 1 + f# x in\n") + "f50000",
                        "50001"),
                huge("parentheses.minifun", "fun n => " + "(1 + ".repeat(5_000) + "n" + ")".repeat(5_000), "5001"),
                huge(
                        "parentheses.miniimp",
                        HEADER + "(".repeat(5_000) + "r := " + "(".repeat(5_000) + "n" + ")".repeat(10_000),
                        "1"),
                huge("literal.minifun", "fun n => " + DIGITS + " * n", DIGITS));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    void runsChecksFormatsAndParses(String name, Supplier<String> text, String value) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.get());
        assertThat(MiniCommand.withInput(new byte[] {'1'}, "run", file.toString()))
                .isEqualTo(Outcome.success(value + "\n"));
        assertThat(mini("check", file.toString()))
                .isEqualTo(Outcome.success(name.endsWith("fun") ? "int -> int\n" : "ok\n"));
        for (String command : List.of("fmt", "parse")) {
            Outcome outcome = mini(command, file.toString());
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.exit()).isZero();
            assertThat((long) outcome.out().length())
                    .as("%s grows linearly", command)
                    .isBetween(1L, 150 * Files.size(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "fmt", "parse"})
    void nestingPastTheLimitIsRefusedInAFewLines(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("deep.minifun"), "(".repeat(2_000_000) + "1");
        Outcome outcome = mini(command, file.toString());
        assertThat(outcome.err()).contains("nests more than 150,000 levels").hasSizeLessThan(600);
        assertThat(outcome.exit()).isEqualTo(3);
    }

    @Test
    void anErrorOnAHugeLineShowsItsNeighbourhood() throws IOException {
        Path file = Files.writeString(
                folder.resolve("line.minifun"), "1 + ".repeat(50_000) + "oops" + " + 1".repeat(50_000));
        assertThat(mini("run", file.toString()).err())
                .contains(":1:200001: error", "+ oops +")
                .hasSizeLessThan(600);
    }

    @Test
    void aHotLoopInAHugeProgramIsCompiled() throws IOException {
        String text = HEADER + numbered(100_000, "v# := #;\n") + "r := 0; while 0 < n do (r := r + v7; n := n - 1)";
        ProcessBuilder run = MiniCommand.process(
                "run", Files.writeString(folder.resolve("hot.miniimp"), text).toString(), "1000000");
        run.environment().put("MINI_ENGINE_OPTIONS", "engine.TraceCompilation engine.BackgroundCompilation=false");
        Outcome outcome = Processes.run(run);
        assertThat(outcome.out()).isEqualTo("7000000\n");
        assertThat(outcome.err()).containsPattern("opt done.*OSR").doesNotContain("opt failed");
    }
}
