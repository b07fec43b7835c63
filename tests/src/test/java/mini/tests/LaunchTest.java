package mini.tests;

import static mini.tests.support.MiniCommand.process;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code bin/mini} in the environments that people's machines have. */
class LaunchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LANG,xx_XX.UTF-8", "LANG,xx_XX", "LC_CTYPE,UTF-8", "LC_TIME,xx_XX.UTF-8", "LC_ALL,POSIX"})
    void readsArgumentsAsUtf8WhenTheLocaleIsNotInstalled(String variable, String locale) throws IOException {
        // The shell passes the bytes on, whatever this JVM's own locale is.
        Path script = Files.writeString(folder.resolve("run"), "echo '(λx. x) 3' >é.lam && exec \"$@\" é.lam");
        ProcessBuilder builder = process().directory(folder.toFile());
        builder.command().addAll(0, List.of("sh", script.toString()));
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("LANG", "C.UTF-8");
        builder.environment().put(variable, locale);
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success("3\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS,-XX:+UseG1GC",
        "JDK_JAVA_OPTIONS,-XX:+UseParallelGC",
        "_JAVA_OPTIONS,-XX:+UseG1GC",
        "MINI_JAVA_OPTIONS,-XX:+UseG1GC"
    })
    void acceptsTheCollectorThatTheUserChose(String variable, String option) {
        ProcessBuilder builder = process("--version");
        builder.environment().put(variable, option);
        Outcome outcome = Processes.run(builder);
        assertThat(outcome.out()).matches("mini .*\n.*JIT on\n");
        assertThat(outcome.exit()).isZero();
    }
}
