package mini.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mini.syntax.parse.Parser;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short seeded run of Jazzer, starting from the examples. {@code -Dmini.fuzz.scale=100} makes it a long one. */
class FuzzTest {
    @ParameterizedTest
    @CsvSource({"SyntaxTarget, 20000", "PipelineTarget, 500"})
    void jazzerFindsNothing(String target, long runs, @TempDir Path seeds) throws IOException {
        try (Stream<Path> files = Files.list(Processes.ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                char language = (char) SyntaxTarget.LANGUAGES.indexOf(
                        Parser.languageOfFile(file.toString()).orElseThrow());
                Files.writeString(
                        seeds.resolve(file.getFileName()),
                        language + Files.readString(file).replaceAll("(?m)^//.*\n", ""));
            }
        }
        Outcome outcome = Processes.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Xss64m",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + getClass().getPackageName() + "." + target,
                "--instrumentation_includes=mini.**",
                "--hooks=true",
                "--reproducer_path=target",
                "-artifact_prefix=target/",
                "-seed=" + Long.getLong("mini.fuzz.seed", 1),
                "-max_len=400",
                "-runs=" + runs * Long.getLong("mini.fuzz.scale", 1),
                seeds.toString()));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .contains(
                        "Instrumented mini.syntax.parse.Lexer",
                        "Done " + runs * Long.getLong("mini.fuzz.scale", 1) + " runs");
    }
}
