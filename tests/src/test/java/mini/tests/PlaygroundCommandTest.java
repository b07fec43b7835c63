package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command. The page itself is tested in {@code playground}. */
@Tag(MiniCommand.TAG)
class PlaygroundCommandTest {
    private static final String FRAGMENT = "#lang=simp&view=trace&set=x%3D1&code=y%20%3A%3D%20x%20%2B%201";

    @TempDir
    Path folder;

    @BeforeAll
    static void needsTheSite() {
        boolean isBuilt = PlaygroundCommandTest.class.getResource("/mini/launcher/playground/playground.zip") != null;
        assumeTrue(isBuilt || System.getenv("CI") != null, "this build has no playground");
    }

    @Test
    void writesTheSiteAndReplacesOnlyItsOwnFiles() throws IOException {
        Path site = folder.resolve("for class");
        Outcome outcome = mini("playground", "-o", site.toString());
        assertThat(outcome).isEqualTo(new Outcome(0, site.resolve("index.html").toUri() + "\n", ""));
        assertThat(site.toFile().list()).contains("index.html", "page.js", "core.js", "NOTICES.txt");

        Files.writeString(site.resolve("core.js"), "an older version");
        Files.writeString(site.resolve("notes.txt"), "mine");
        assertThat(mini("playground", "-o", site.toString()).exit()).isZero();
        assertThat(site.resolve("core.js")).content().contains("miniBundles");
        assertThat(site.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void linksADerivationWithItsExercise() throws IOException {
        String answer = Files.writeString(folder.resolve("mine.deriv"), "lang exp\n1 => 1")
                .toString();
        String sheet = Files.writeString(folder.resolve("sheet.deriv"), "lang exp\n1 => ?")
                .toString();
        Outcome outcome = mini(
                "playground",
                answer,
                "--against",
                sheet,
                "-o",
                folder.resolve("site").toString());
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .endsWith("#view=grade&exercise=lang%20exp%0A1%20%3D%3E%20%3F&code=lang%20exp%0A1%20%3D%3E%201\n");
    }

    @Test
    void leavesAnotherSiteAlone() throws IOException {
        Path index = Files.writeString(folder.resolve("index.html"), "my course");
        Outcome outcome = mini("playground", "-o", folder.toString());
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("its index.html is not the playground's");
        assertThat(folder.toFile().list()).containsExactly("index.html");
        assertThat(mini("playground", "-o", index.toString()).err()).contains("it is not a folder");
        assertThat(index).hasContent("my course");
    }

    @Test
    void givesTheWholeLinkToTheChosenBrowser() throws IOException {
        Outcome outcome = open(Map.of("BROWSER", recorder("browser").toString()));
        String link = folder.resolve("mini/playground/index.html").toUri() + FRAGMENT + "\n";
        assertThat(outcome).isEqualTo(new Outcome(0, link, ""));
        assertThat(folder.resolve("opened")).hasContent(link);
    }

    @Test
    void givesTheSystemsOpenerAPageThatForwards() throws IOException {
        recorder("xdg-open");
        recorder("open");
        assertThat(open(Map.of("PATH", folder + File.pathSeparator + System.getenv("PATH")))
                        .err())
                .isEmpty();
        Path opened = Path.of(Files.readString(folder.resolve("opened")).strip());
        assertThat(opened).content().contains("index.html" + FRAGMENT.replace("&", "&amp;"));
    }

    @Test
    void forwardsALinkThatNoCommandLineCouldHold() throws IOException {
        Path program = Files.writeString(folder.resolve("long.simp"), "x := 1;\n".repeat(20_000) + "skip");
        assertThat(open(Map.of("BROWSER", recorder("browser").toString()), "playground", program.toString())
                        .err())
                .isEmpty();
        Path opened =
                Path.of(URI.create(Files.readString(folder.resolve("opened")).strip()));
        assertThat(opened).content().contains("%3B%0Askip\"");
    }

    @Test
    void saysSoIfNoBrowserStarts() {
        Outcome outcome = open(Map.of("BROWSER", folder.resolve("missing").toString()));
        assertThat(outcome.out()).endsWith(FRAGMENT + "\n");
        assertThat(outcome.err()).contains("no browser could be started");
    }

    private Path recorder(String name) throws IOException {
        Path script = Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"$1\" >\"${0%/*}/opened\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }

    private Outcome open(Map<String, String> environment) {
        return open(environment, "playground", "-e", "y := x + 1", "--set", "x=1", "--view", "trace");
    }

    private Outcome open(Map<String, String> environment, String... arguments) {
        ProcessBuilder command = MiniCommand.process(arguments);
        command.environment().remove("BROWSER");
        command.environment().put("XDG_CACHE_HOME", folder.toString());
        command.environment().putAll(environment);
        return Processes.run(command);
    }
}
