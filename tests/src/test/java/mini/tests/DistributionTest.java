package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What leaves the checkout: the archive and the installed artifacts. */
class DistributionTest {
    @TempDir
    Path folder;

    private Path unpack() throws IOException {
        Path target = Files.createDirectories(folder.resolve("some where"));
        try (Stream<Path> files = Files.list(Processes.ROOT.resolve("launcher/target"))) {
            Path archive = files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Processes.run(new ProcessBuilder(
                                    "tar", "xzf", archive.toString(), "--strip-components=1", "-C", target.toString()))
                            .exit())
                    .isZero();
        }
        return target;
    }

    @Test
    void theArchiveRunsWithTheJitAndOnlyAJdk() throws IOException {
        Path home = unpack();
        Path tools = Files.createDirectory(folder.resolve("tools"));
        String script =
                "ln -s \"$(command -v bash)\" \"$(command -v readlink)\" \"$1\" && PATH=$1 && bin/mini --version && bin/mini examples/sum.miniimp 10";
        ProcessBuilder builder =
                new ProcessBuilder("bash", "-c", script, "-", tools.toString()).directory(home.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("HOME", folder.toString());
        Outcome outcome = Processes.run(builder);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).endsWith("JIT on\n55\n");
    }

    @Test
    void theArchiveHasCompletionForBashAndZsh() throws IOException {
        Path home = unpack();
        String script =
                "source completions/mini.bash; COMP_LINE='mini run --lang mini'; COMP_WORDS=($COMP_LINE); COMP_CWORD=3;"
                        + " _complete_mini 2>/dev/null; echo ${COMPREPLY[@]}";
        assertThat(Processes.run(new ProcessBuilder("bash", "-c", script).directory(home.toFile()))
                        .out())
                .isEqualTo("miniimp minifun\n");
        assertThat(home.resolve("completions/_mini"))
                .content()
                .startsWith("#compdef mini")
                .contains("run) _arguments", "(miniimp simp");
    }

    @Test
    @Tag("installed")
    void aSeparateProjectUsesTheInstalledArtifacts() {
        Path copy = folder.resolve("library");
        Processes.run(new ProcessBuilder(
                "cp", "-r", Processes.ROOT.resolve("examples/library").toString(), copy.toString()));
        ProcessBuilder builder = new ProcessBuilder(
                Processes.ROOT.resolve("mvn25").toString(), "-B", "-q", "-f", copy.toString(), "compile", "exec:exec");
        Outcome outcome = Processes.run(builder);
        assertThat(outcome.out()).contains("144\n42\n");
        assertThat(outcome.exit()).isZero();
    }
}
