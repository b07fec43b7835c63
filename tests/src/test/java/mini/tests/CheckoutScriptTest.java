package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code ./mini} of a checkout. */
class CheckoutScriptTest {
    @Test
    void worksThroughASymlinkFromAnotherDirectoryWithAnOldDefaultJava(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Processes.ROOT.resolve("launcher/target/mini/bin/mini"));
        Files.writeString(folder.resolve("double.fun"), "fun x => 2 * x");
        ProcessBuilder builder = new ProcessBuilder("./link", "double.fun", "21").directory(folder.toFile());
        builder.environment().put("GRAALVM_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_HOME", fakeJdk(folder, "17.0.1").toString());
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success("42\n"));
    }

    @Test
    void saysWhatToInstallWithoutAJdk25(@TempDir Path folder) throws IOException {
        // The usual places cannot be emptied, so the script is made to look for a version that is in none of them.
        String script = Files.readString(Processes.ROOT.resolve("launcher/src/main/distribution/libexec/find-jdk.sh"));
        Path copy = Files.writeString(
                folder.resolve("find-jdk.sh"), script.replace("JAVA_VERSION=\"25", "JAVA_VERSION=\"99"));
        Outcome outcome = Processes.run(new ProcessBuilder("bash", copy.toString()));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("no JDK 25 found", "Temurin 25", "JAVA_HOME");
    }

    private static Path fakeJdk(Path folder, String version) throws IOException {
        Path home = Files.createDirectories(folder.resolve("jdk/bin")).getParent();
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
        Files.createSymbolicLink(home.resolve("bin/java"), Path.of("/bin/false"));
        return home;
    }
}
