package mini.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.ShellWords;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the transcripts in {@code tests/corpus}, whose format {@code docs/testing.md} describes. With
 * {@code -Dmini.update} it also writes what it saw into them, to be read before it is committed.
 */
@Tag(MiniCommand.TAG)
class CorpusTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> transcripts() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("corpus"))) {
            for (Path file : files.sorted().toList()) {
                for (String testCase : Files.readString(file).split("(?m)^(?==== )", -1)) {
                    String title = file.getFileName() + " "
                            + testCase.lines().findFirst().orElseThrow();
                    tests.add(dynamicTest(title, () -> check(file, testCase)));
                }
            }
        }
        return tests.stream();
    }

    private void check(Path file, String expected) throws IOException {
        assertThat(expected).startsWith("=== ").contains("\n$ ");
        StringBuilder actual = new StringBuilder();
        Set<String> programs = new HashSet<>();
        for (String part : expected.split("(?m)^(?=--- \\S+$|\\$ )", -1)) {
            String head = part.substring(0, part.indexOf('\n'));
            if (head.startsWith("$ ")) {
                actual.append(head).append('\n').append(run(head.substring(2), programs));
                actual.append(part.endsWith("\n\n") ? "\n" : "");
                continue;
            }
            if (head.startsWith("--- ")) {
                programs.add(head.substring(4));
                Files.writeString(folder.resolve(head.substring(4)), part.substring(head.length() + 1));
            }
            actual.append(part);
        }
        if (Boolean.getBoolean("mini.update")) {
            Files.writeString(file, Files.readString(file).replace(expected, actual));
        }
        assertThat(actual.toString()).isEqualTo(expected);
    }

    private String run(String command, Set<String> programs) throws IOException {
        List<String> words = ShellWords.split(command);
        int start = words.indexOf("mini");
        String input = start == 0
                ? ""
                : words.getFirst().equals("cat") ? Files.readString(folder.resolve(words.get(1))) : words.get(1) + "\n";
        String[] arguments = words.stream()
                .skip(start + 1)
                .map(word -> programs.contains(word) ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        Outcome outcome = MiniCommand.withInput(input.getBytes(StandardCharsets.UTF_8), arguments);
        String errors = outcome.err().lines().map(line -> "! " + line + "\n").collect(joining());
        String exit = outcome.exit() == 0 ? "" : "[exit " + outcome.exit() + "]\n";
        return (outcome.out() + errors + exit).replace(folder + File.separator, "");
    }
}
