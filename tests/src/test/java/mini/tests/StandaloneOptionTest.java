package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --standalone} means the same to every command, and is never ignored in silence. */
@Tag(MiniCommand.TAG)
class StandaloneOptionTest {
    static Stream<List<String>> commands() {
        return Stream.of(
                List.of("derive", "-e", "1 + 2"),
                List.of("trace", "-e", "1 + 2"),
                List.of("wp", "-e", "x := 1", "--post", "x > y"),
                List.of("verify", "-e", "{true} x := 1 {x = 1}"),
                List.of("rules", "--lang", "simp"),
                List.of(
                        "grade",
                        Processes.ROOT
                                .resolve("examples/exercises/simp-swap.deriv")
                                .toString()));
    }

    private static Outcome run(List<String> command, String... options) {
        return mini(Stream.concat(command.stream(), Stream.of(options)).toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aloneItAsksForADocument(List<String> command) {
        Outcome outcome = run(command, "--standalone");
        assertThat(outcome.out()).contains("\\documentclass");
        assertThat(outcome).isEqualTo(run(command, "--standalone", "--format", "latex"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anotherFormatWinsAndItIsNamed(List<String> command) {
        Outcome outcome = run(command, "--standalone", "--format", "text");
        assertThat(outcome.out()).isEqualTo(run(command).out());
        assertThat(outcome.err()).contains("--standalone has no effect with --format text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"derive", "trace", "wp", "verify"})
    void withJsonItIsNamedToo(String name) {
        List<String> command =
                commands().filter(words -> words.contains(name)).findFirst().orElseThrow();
        assertThat(run(command, "--standalone", "--format", "json").err()).contains("--standalone");
    }
}
