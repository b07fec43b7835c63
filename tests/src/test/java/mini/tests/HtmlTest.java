package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.tests.support.MiniCommand;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages work in a browser, and program text stays text. */
@Tag(MiniCommand.TAG)
class HtmlTest {
    private static final String AWKWARD = "(* </script><img src=x onerror=\"document.title='run'\"> *)\n"
            + "let é_1' = 7 % 4 in let 名 = é_1' < 2 && true in if 名 then 1 / 0 else é_1'";

    @TempDir
    Path folder;

    @Test
    void aTreeFoldsAndHighlightsByMouseAndKeyboard() throws IOException {
        String page = mini("derive", "--format", "html", "-e", "(1 + 2) * 3").out();
        assertThat(inBrowser(page, """
                say(all(".judgment").length);
                all(".judgment")[0].dispatchEvent(new MouseEvent("mouseenter"));
                say(text("#source mark"));
                press("ArrowUp"); say(document.activeElement.textContent);
                press(" "); say(all(".judgment").length);
                press("ArrowRight"); say(document.activeElement.textContent);
                all(".folded")[0].click(); say(all(".judgment").length);
                press("Enter"); say(all(".judgment").length);
                click("Back to the root"); click("Fold a level"); say(all(".judgment").length);
                """))
                .containsExactly("5", "(1 + 2) * 3", "∅ ⊢ 1 + 2 → 3", "3", "∅ ⊢ 3 → 3", "5", "3", "3");
    }

    @Test
    void aTreeOfThousandsOfNodesOpensFoldedAndLeadsToItsFault() throws IOException {
        String page = mini("derive", "--format", "html", "-e", "i := 0; while true do i := i + 1 + 0 / (3000 - i)")
                .out();
        assertThat(inBrowser(page, """
                say(JSON.parse(text("#data")).view.nodes.length > 30000 && all(".judgment").length < 100);
                click("Go to where it stops"); say(text(".stuck > .rule")); say(text("#stop"));
                """)).containsExactly("true", "DIV STUCK", "<text>:1:36: division by zero in 0 / 0");
    }

    @Test
    void aWideTreeFitsItsWindowUntilItIsZoomed() throws IOException {
        String page = mini("derive", "--format", "html", "--depth", "9", "../examples/sum.miniimp", "2")
                .out();
        assertThat(inBrowser(page, """
                const pane = all(".tree")[0], fits = () => pane.scrollWidth <= pane.clientWidth;
                say(fits());
                click("+"); say(fits());
                click("Fit"); say(fits());
                click("Unfold a level"); say(fits());
                """)).containsExactly("true", "false", "true", "true");
    }

    @Test
    void aTraceStartsWithItsProgram() throws IOException {
        String page = mini("trace", "--format", "html", "../examples/sum.miniimp", "2")
                .out();
        assertThat(inBrowser(page, "say(text('.after'));"))
                .containsExactly("total := 0; while 0 < n do (total := total + n; n := n - 1)");
    }

    @Test
    void aTraceStepsBothWaysAndShowsWhatChanged() throws IOException {
        String page = mini("trace", "--format", "html", "-e", "X:=4; while X>3 do X:=X-1")
                .out();
        assertThat(inBrowser(page, """
                say(text(".position")); say(control("← Back").ariaDisabled);
                click("Forward →"); say(text(".before mark")); say(text("#source mark")); say(text(".changed"));
                press("End"); say(text(".after")); say(all(".changed").length);
                press("ArrowLeft"); press("ArrowLeft"); say(text(".arrow")); say(text(".changed"));
                """))
                .containsExactly("Step 0 of 6", "true", "X := 4", "X:=4", "X ↦ 4", "skip", "0", "↓ ASSIGN", "X ↦ 4 3");
    }

    @Test
    void aGraphIsLaidOutAndStepsThroughItsRounds() throws IOException {
        String page = mini(
                        "cfg",
                        "../examples/sum.miniimp",
                        "--blocks=maximal",
                        "--analysis=live",
                        "--steps",
                        "--format=html")
                .out();
        assertThat(inBrowser(page, """
                const boxes = [...all(".block")].map(block => block.getBoundingClientRect());
                const apart = (a, b) => a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
                say(boxes.length); say(all(".edge").length);
                say(boxes.every(a => boxes.every(b => a === b || apart(a, b))));
                say([...all(".block > div")].every(row => row.scrollWidth <= row.clientWidth));
                say(text(".set.after")); click("Start"); say(text(".set.after"));
                all(".statement")[0].dispatchEvent(new PointerEvent("pointerenter")); say(text("#source mark"));
                """)).containsExactly("4", "4", "true", "true", "{n, total}", "{}", "total := 0");
    }

    @Test
    void aGraphFollowsItsSourceDownwardsAndKeepsItsEdgesInThePicture() throws IOException {
        String program =
                "while 0 < x do (while x < 9 do x := x * 2; if x < 3 then a := 1000000 * x else b := x); c := 1";
        String page =
                mini("cfg", "--format", "html", "--lang", "simp", "-e", program).out();
        assertThat(inBrowser(page, """
                const box = start => [...all(".statement")].find(it => it.textContent.startsWith(start)).getBoundingClientRect();
                say(box("x :=").top < box("a :=").top && box("a :=").top < box("c :=").top);
                say(box("a :=").right < box("b :=").left);
                const frame = all(".picture")[0].getBoundingClientRect();
                say([...all(".edge")].map(it => it.getBoundingClientRect()).every(it => frame.left < it.left && it.right < frame.right));
                """)).containsExactly("true", "true", "true");
    }

    @Test
    void programTextStaysTextInAGraph() throws IOException {
        String program = AWKWARD.lines().findFirst().orElseThrow() + "\ndef main with input 名 output y as y := 名";
        String page = mini("cfg", "--format", "html", "-e", program).out();
        assertThat(inBrowser(page, "say(all('img, [src]').length); say(text('.statement')); say(text('#source'));"))
                .containsExactly("0", "y := 名", program);
    }

    @ParameterizedTest
    @ValueSource(strings = {"derive", "trace"})
    void programTextStaysText(String command) throws IOException {
        String page = mini(command, "--format", "html", "-e", AWKWARD).out();
        assertThat(page).doesNotContain("http");
        assertThat(inBrowser(page, "say(all('img').length); say(text('#source'));"))
                .containsExactly("0", AWKWARD);
    }

    /** Runs a script at the end of the page in Chromium, and returns what it passed to {@code say}. */
    private List<String> inBrowser(String page, String script) throws IOException {
        Tools.require("chromium");
        String driver = """
                <script type="module">
                const said = [], say = value => said.push(String(value));
                const all = selector => document.querySelectorAll(selector), text = selector => all(selector)[0].textContent;
                const control = name => [...all("button")].find(it => it.textContent === name), click = name => control(name).click();
                const press = key => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
                try { %s } catch (error) { say(error); }
                document.title = "said:" + encodeURIComponent(JSON.stringify(said));
                </script>
                """.formatted(script);
        Path file = Files.writeString(folder.resolve("page.html"), page + driver);
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Matcher title = Pattern.compile("<title>said:(.*?)</title>")
                .matcher(Processes.run(new ProcessBuilder(command)).out());
        assertThat(title.find()).as("the script ran").isTrue();
        return JsonParser.parseString(URLDecoder.decode(title.group(1), StandardCharsets.UTF_8))
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
