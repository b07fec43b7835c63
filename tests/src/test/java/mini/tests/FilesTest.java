package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

/** Files as people save them give the same result as a clean one, and errors keep their lines and columns. */
@Tag(MiniCommand.TAG)
class FilesTest {
    private static final String PROGRAM = "// café, 5 €\ndef main with input n output r as\n  (* è *) r := 100 / n\n";

    @TempDir
    Path folder;

    static Stream<Arguments> savedForms() {
        return Stream.of(
                arguments("clean.miniimp", PROGRAM, "UTF-8"),
                arguments("mark.miniimp", "\uFEFF" + PROGRAM, "UTF-8"),
                arguments("notepad.miniimp", "\uFEFF" + PROGRAM.replace("\n", "\r\n"), "UTF-16LE"),
                arguments("big-endian.miniimp", PROGRAM, "UTF-16"),
                arguments("unmarked.miniimp", PROGRAM, "UTF-16LE"),
                arguments("ansi.miniimp", PROGRAM.replace("\n", "\r\n"), "windows-1252"),
                arguments("mac.miniimp", PROGRAM.replace("\n", "\r"), "UTF-8"),
                arguments("tabs.miniimp", PROGRAM.replace(" ", "\t").strip(), "UTF-8"),
                arguments("my first.MINIIMP", PROGRAM, "UTF-8"),
                arguments("homework.txt", PROGRAM, "UTF-8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedForms")
    void everyCommandReadsIt(String name, String text, String charset) throws IOException {
        String file = Files.write(folder.resolve(name), text.getBytes(Charset.forName(charset)))
                .toString();
        assertThat(mini(file, "4")).isEqualTo(Outcome.success("25\n"));
        assertThat(mini("check", file)).isEqualTo(Outcome.success("ok\n"));
        assertThat(mini("wp", file, "--post", "true")).isEqualTo(Outcome.success("n != 0\n"));
        assertThat(mini("fmt", file).out()).containsPattern("café,\\s5\\s€");
        for (String command : List.of("run", "derive", "trace")) {
            assertThat(mini(command, file, "0").err()).startsWith(file + ":3:16: error: division by zero");
        }
    }

    @Test
    void accentsInAPathWorkInTheCLocale() {
        String script = "f=$(printf 'prova \\303\\250.mf'); echo '1 / 0' > \"$f\"; LC_ALL=C \"$0\" \"$f\"; rm \"$f\"";
        Outcome outcome = Processes.run(new ProcessBuilder(
                        "bash", "-c", script, MiniCommand.executable().toString())
                .directory(folder.toFile()));
        assertThat(outcome.err()).startsWith("prova è.mf:1:1: error: division by zero");
    }

    @ParameterizedTest
    @ValueSource(strings = {" 5 ", "+5", "5\r\n", "\uFEFF5\n", "\n005\n"})
    void inputAsPeopleTypeIt(String input) {
        assertThat(MiniCommand.withInput(input.getBytes(StandardCharsets.UTF_8), "-e", "fun x => x"))
                .isEqualTo(Outcome.success("5\n"));
        assertThat(mini("-e", "fun x => x", input)).isEqualTo(Outcome.success("5\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "explore", "derive", "trace", "check", "fmt", "parse", "wp", "verify"})
    void whatIsNotAProgramGetsOneLine(String command) throws IOException {
        Map<Path, String> causes = Map.of(
                folder,
                "is a directory, not a program",
                Files.write(folder.resolve("picture.c"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13, 1}),
                "is a binary file, not a program",
                Files.writeString(folder.resolve("empty.simp"), ""),
                "is empty");
        causes.forEach((path, cause) -> assertThat(mini(command, path.toString()))
                .isEqualTo(new Outcome(2, "", "mini: error: " + path + " " + cause + "\n")));
    }
}
