package mini.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Processes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@code console} block of the README and the docs in a shell, and compares what it prints. A line of three
 * dots stands for any lines. With {@code -Dmini.update} it writes what it saw, to be read before it is committed.
 */
@Tag(MiniCommand.TAG)
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Processes.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Processes.ROOT.resolve("README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @TestFactory
    List<DynamicTest> commands() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> Stream.of(block.group(1).split("(?m)^(?=\\$ )", -1)))
                    .forEach(shown -> tests.add(dynamicTest(
                            page.getFileName() + " " + shown.lines().findFirst().orElseThrow(),
                            () -> check(page, shown))));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(Path page, String shown) throws IOException {
        String command = shown.substring(0, shown.indexOf('\n') + 1);
        String script = "mini() { \"$0\" \"$@\"; }; " + command.substring(2).replace("./mini ", "mini ");

        // As a file, because an argument would lose its symbols in the C locale.
        Path file = Files.writeString(Files.createTempFile("mini-manual", ".sh"), "exec 2>&1; " + script);
        ProcessBuilder shell = new ProcessBuilder(
                "bash", "-c", "source \"$1\"", MiniCommand.executable().toString(), file.toString());
        shell.directory(Processes.ROOT.toFile()).environment().remove("COLUMNS");
        String actual = command + Processes.run(shell).out();
        Files.delete(file);
        String expected = Stream.of(shown.split("(?m)^\\.\\.\\.\n", -1))
                .map(Pattern::quote)
                .collect(joining("(?s:.*)"));
        if (Boolean.getBoolean("mini.update") && !actual.matches(expected)) {
            Files.writeString(page, Files.readString(page).replace(shown, actual));
        }
        assertThat(actual).matches(expected);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @Test
    void everyOptionIsInTheManual() throws IOException {
        String manual = Files.readString(Processes.ROOT.resolve("docs/commands.md"));
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(MiniCommand.mini("--help").out())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(commands).contains("run", "debug").allSatisfy(command -> {
            assertThat(manual).contains("mini " + command);
            Pattern.compile("--[a-z][a-z-]+")
                    .matcher(MiniCommand.mini(command, "--help").out())
                    .results()
                    .forEach(option -> assertThat(manual).contains(option.group()));
        });
    }
}
