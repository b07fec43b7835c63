package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    private static final String PORTABLE = "mini-[0-9.]+\\.tar\\.gz";
    private static final String LINKED = "mini-[0-9.]+-[a-z]+-\\w+\\.tar\\.gz";

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static Path archive(String pattern) throws IOException {
        return filesIn(Processes.ROOT.resolve("launcher/target")).stream()
                .filter(file -> file.getFileName().toString().matches(pattern))
                .findFirst()
                .orElseThrow();
    }

    private Path unpack(String pattern) throws IOException {
        Path target = Files.createDirectories(folder.resolve("some where"));
        // With -m the files get new dates, as after a copy.
        assertThat(Processes.run(new ProcessBuilder(
                        "tar", "xzmf", archive(pattern).toString(), "--strip-components=1", "-C", target.toString())))
                .isEqualTo(Outcome.success(""));
        return target;
    }

    /** With no other program on the path, and a home in which nothing can be made. */
    private static ProcessBuilder bare(Path home, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/mini").toString()).directory(home.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", "/dev/null", "HOME", "/dev/null"));
        return builder;
    }

    @Test
    void theArchiveRunsWithTheJitAndOnlyAJdk() throws IOException {
        ProcessBuilder builder = bare(unpack(PORTABLE), "--version");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(Processes.run(builder).out()).endsWith("JIT on\n");
        builder.command(builder.command().getFirst(), "examples/sum.miniimp", "10");
        assertThat(Processes.run(builder)).isEqualTo(Outcome.success("55\n"));
    }

    @Test
    void theLinkedArchiveUsesItsCacheWhereverItIsAndWritesNothing() throws IOException {
        Path home = unpack(LINKED);
        Path cache = folder.resolve("cache");
        for (List<String> command : List.of(
                List.of("--version", "JIT on"),
                List.of("run examples/fib.minifun 32", "2178309"),
                List.of("verify examples/divide.simp", "verified"),
                List.of("derive examples/sum.miniimp 2", "WHILE"),
                List.of("explore examples/dice.c", "[{"),
                List.of("compile examples/sum.miniimp", "cjump"),
                List.of("rules --lang simp", "WHILE"),
                List.of("lsp", ""),
                List.of("repl", ""),
                List.of("debug", ""))) {
            ProcessBuilder builder = bare(home, command.getFirst().split(" "));
            // In this mode the JVM refuses to start without its cache.
            builder.environment()
                    .put("MINI_JAVA_OPTIONS", "-XX:AOTMode=on -Dpolyglot.engine.userResourceCache=" + cache);
            Outcome outcome = Processes.run(builder);
            assertThat(outcome).isEqualTo(Outcome.success(outcome.out()));
            assertThat(outcome.out()).contains(command.getLast());
        }
        assertThat(cache).doesNotExist();
        ProcessBuilder logged = bare(home, "--help");
        logged.environment().put("MINI_JAVA_OPTIONS", "-Xlog:class+load");
        assertThat(Processes.run(logged).out().lines().filter(line -> line.contains(" picocli.CommandLine ")))
                .singleElement()
                .asString()
                .endsWith("source: shared objects file");
        assertThat(Processes.run(bare(home, "conform", "--lang", "miniimp", "--", "/bin/sh", "-c", "echo 0"))
                        .out())
                .contains("FAIL");
        assertThat(home.resolve("NOTICES.txt")).exists();
        assertThat(home.resolve("runtime/legal/java.base/LICENSE")).exists();
    }

    @Test
    void theZipHasTheWindowsScriptWithItsLineEnds() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive("mini-[0-9.]+\\.zip"))) {
            Path home = filesIn(zip.getPath("/")).getFirst();
            assertThat(Files.readString(home.resolve("bin/mini.cmd")))
                    .startsWith("@echo off\r\n")
                    .doesNotContainPattern("[^\r]\n");
            assertThat(List.of("libexec/jvm.options", "compiler/compiler.jar", "lib/mini-launcher.jar", "NOTICES.txt"))
                    .allMatch(file -> Files.exists(home.resolve(file)));
        }
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        Path home = unpack(PORTABLE);
        List<String> words =
                List.of(Files.readString(home.resolve("NOTICES.txt")).split("\\s+"));
        for (String part : List.of("lib", "tools", "compiler", "licenses")) {
            assertThat(filesIn(home.resolve(part)))
                    .map(file -> file.getFileName().toString().replaceFirst("(-[0-9].*)?\\.jar$", ""))
                    .filteredOn(name -> !name.startsWith("mini-"))
                    .isNotEmpty()
                    .isSubsetOf(words);
        }
    }

    @Test
    void theArchiveHasCompletionForBashAndZsh() throws IOException {
        Path home = unpack(PORTABLE);
        String script =
                "eval \"$(cat completions/mini.bash)\"; COMP_LINE='mini run --lang mini'; COMP_WORDS=($COMP_LINE); COMP_CWORD=3;"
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
