package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code ./mini} of a checkout. */
class CheckoutScriptTest {
    private static final String BUILDING = "mini: building, which takes about a minute the first time\n";

    @TempDir
    Path folder;

    @Test
    void worksThroughSymlinksFromAnotherDirectoryWithAnOldDefaultJava() throws IOException {
        Files.createSymbolicLink(folder.resolve("absolute"), Processes.ROOT.resolve("mini"));
        Files.createSymbolicLink(folder.resolve("relative"), Path.of("absolute"));
        Files.writeString(folder.resolve("double.fun"), "fun x => 2 * x");
        ProcessBuilder builder = new ProcessBuilder("./relative", "double.fun", "21").directory(folder.toFile());
        builder.environment().put("GRAALVM_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_HOME", oldJdk().toString());
        builder.environment().put("MINI_NO_LINK", "1");
        Outcome outcome = Processes.run(builder);
        assertThat(outcome.out()).isEqualTo("42\n");
        assertThat(outcome.exit()).isZero();
    }

    @Test
    void buildsOnceAndAgainWhenAnyModuleChanges() throws IOException {
        Path checkout = checkout();
        assertThat(answer(checkout)).isEqualTo(new Outcome(0, "42\n", BUILDING));
        assertThat(answer(checkout)).isEqualTo(Outcome.success("42\n"));
        Files.createFile(
                Files.createDirectories(checkout.resolve("added/src/main")).resolve("New.java"));
        assertThat(answer(checkout)).isEqualTo(new Outcome(0, "42\n", BUILDING));
    }

    @Test
    void showsAFailedBuildAndTriesAgain() throws IOException {
        Path checkout = checkout();
        Files.createFile(checkout.resolve("broken"));
        Outcome outcome = answer(checkout);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("COMPILATION ERROR", "the build failed");
        Files.delete(checkout.resolve("broken"));
        assertThat(answer(checkout)).isEqualTo(new Outcome(0, "42\n", BUILDING));
    }

    @Test
    void buildsThePlaygroundOnFirstUseAndNeedsNodeForNothingElse() throws IOException {
        Path checkout = checkout();
        Path tools = Files.createDirectory(folder.resolve("tools"));
        shell("for t in find mkdir rm cp touch tee sleep; do ln -s \"$(command -v $t)\" \"$1\"; done", tools);
        ProcessBuilder builder = command(checkout);
        builder.environment().put("PATH", tools.toString());
        assertThat(Processes.run(builder)).isEqualTo(new Outcome(0, "42\n", BUILDING));

        builder.command(
                checkout.resolve("mini").toString(),
                "playground",
                "-o",
                folder.resolve("site").toString());
        Outcome withoutNode = Processes.run(builder);
        assertThat(withoutNode.exit()).isEqualTo(2);
        assertThat(withoutNode.err()).contains("needs Node.js");

        Files.createSymbolicLink(tools.resolve("npm"), tools.resolve("touch"));
        Files.writeString(checkout.resolve("mvn25"), """
                case $* in *playground,*) mkdir -p playground/target && touch playground/target/playground.zip ;; esac
                """, StandardOpenOption.APPEND);
        assertThat(Processes.run(builder).err()).contains("building the playground");
        assertThat(Processes.run(builder).err()).doesNotContain("mini: building");
    }

    /** As on macOS. */
    @Test
    void ofTwoFirstRunsOneBuildsEvenWithoutFlock() throws IOException {
        Tools.require("perl");
        Path checkout = checkout();
        Path tools = Files.createDirectory(folder.resolve("tools"));
        shell("for t in perl find mkdir rm cp touch tee sleep; do ln -s \"$(command -v $t)\" \"$1\"; done", tools);
        List<CompletableFuture<Outcome>> runs = List.of(command(checkout), command(checkout)).stream()
                .map(builder -> {
                    builder.environment().put("PATH", tools.toString());
                    return CompletableFuture.supplyAsync(() -> Processes.run(builder), Thread::startVirtualThread);
                })
                .toList();
        assertThat(runs.stream().map(CompletableFuture::join))
                .containsExactlyInAnyOrder(new Outcome(0, "42\n", BUILDING), Outcome.success("42\n"));
    }

    @Test
    void linksARuntimeInTheBackgroundAndDropsItAtTheNextBuild() throws IOException {
        Tools.require("flock");
        Path checkout = checkout();
        ProcessBuilder builder = command(checkout);
        builder.environment().remove("MINI_NO_LINK");
        builder.environment().put("MINI_JAVA_OPTIONS", "-XshowSettings:properties");
        String linked = "java.home = " + checkout.toRealPath().resolve(".linked/mini/runtime");
        assertThat(Processes.run(builder).err()).doesNotContain(linked);
        awaitLink(checkout);
        Outcome outcome = Processes.run(builder);
        assertThat(outcome.err()).contains(linked);
        assertThat(outcome.out()).isEqualTo("42\n");

        // The link that follows this build fails at once, and the old one must not be used.
        shell("echo 'rm launcher/target/mini/NOTICES.txt' >>\"$1/mvn25\"; touch \"$1/pom.xml\"", checkout);
        Files.delete(checkout.resolve(".linked/log"));
        assertThat(Processes.run(builder).err()).contains(BUILDING).doesNotContain(linked);
        awaitLink(checkout);
        assertThat(checkout.resolve(".linked/failed")).exists();
        assertThat(Processes.run(builder).err()).doesNotContain(linked);
    }

    @Test
    void saysWhatToInstallWithoutAJdk25() throws IOException {
        // The usual places cannot be emptied, so the script is made to look for a version that is in none of them.
        Path checkout = checkout();
        Path search = checkout.resolve("launcher/src/main/distribution/libexec/find-jdk.sh");
        Files.writeString(search, Files.readString(search).replace("JAVA_VERSION=\"25", "JAVA_VERSION=\"99"));
        Outcome outcome = answer(checkout);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("no JDK 25 found", "Temurin 25", "JAVA_HOME");
    }

    /** The real script, over a stand-in for Maven that copies the distribution under test. */
    private Path checkout() throws IOException {
        Path checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.writeString(checkout.resolve("mvn25"), """
                #!/bin/sh
                cd "${0%%/*}" && mkdir -p launcher/target && sleep 1 && cp -R '%s' launcher/target
                if [ -e broken ]; then echo COMPILATION ERROR && exit 1; fi
                """.formatted(Processes.ROOT.resolve("launcher/target/mini")));
        shell(
                "cd .. && mkdir -p \"$1/launcher/src/main\" && cp mini pom.xml \"$1\" && chmod +x \"$1/mvn25\""
                        + " && cp -R launcher/src/main/distribution \"$1/launcher/src/main\"",
                checkout);
        return checkout;
    }

    private static ProcessBuilder command(Path checkout) {
        ProcessBuilder builder = new ProcessBuilder(checkout.resolve("mini").toString(), "-e", "6 * 7");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MINI_NO_LINK", "1");
        return builder;
    }

    private static Outcome answer(Path checkout) {
        return Processes.run(command(checkout));
    }

    private static void awaitLink(Path checkout) {
        shell("until [ -e \"$1/log\" ]; do sleep 0.2; done; flock \"$1/lock\" true", checkout.resolve(".linked"));
    }

    private static void shell(String script, Path argument) {
        assertThat(Processes.run(new ProcessBuilder("sh", "-c", script, "-", argument.toString())))
                .isEqualTo(Outcome.success(""));
    }

    private Path oldJdk() throws IOException {
        Path home = Files.createDirectories(folder.resolve("jdk/bin")).getParent();
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"17.0.1\"\n");
        Files.createSymbolicLink(home.resolve("bin/java"), Path.of("/bin/false"));
        return home;
    }
}
