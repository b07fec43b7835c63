package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import mini.tests.support.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code mini conform} against an interpreter with planted faults. */
@Tag(MiniCommand.TAG)
class ConformTest {
    private static final String FAULTY =
            Path.of("interpreters/faulty.py").toAbsolutePath().toString();

    /** The interpreter itself: a version manager's wrapper can take longer to start than a test takes to run. */
    private static String python;

    @BeforeAll
    static void findPython() {
        Tools.require("python3");
        python = Processes.run(new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)"))
                .out()
                .strip();
    }

    private static JsonObject conform(String language, String faults, String... options) {
        Stream<String> before = Stream.of("conform", "--lang", language, "--format", "json", "--count", "12");
        Stream<String> after = Stream.of("--", python, "-S", FAULTY, faults, "{file}");
        Outcome outcome = mini(Stream.of(before, Stream.of(options), after)
                .flatMap(words -> words)
                .toArray(String[]::new));
        JsonObject report = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(outcome.exit()).isEqualTo(report.get("ok").getAsBoolean() ? 0 : 1);
        assertThat(outcome.err()).isEmpty();
        return report;
    }

    private static List<String> each(JsonObject report, String list, String field) {
        return report.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(item -> item.get(field).getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "miniimp, none, --big",
        "minifun, none, --big",
        "minifun, typed, --typed",
        "curly, none, --big",
        "miniimp, wrap, --seed=2"
    })
    void aRightInterpreterPassesEverything(String language, String faults, String option) {
        JsonObject report = conform(language, faults, option);
        assertThat(each(report, "findings", "program")).isEmpty();
        assertThat(report.get("skipped").getAsInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            miniimp | false                     | false
            miniimp | precedence                | precedence
            miniimp | associativity             | associativity
            miniimp | reach                     | loop-reach
            miniimp | negative,less             | negative-literal less
            miniimp | crash                     | skip
            miniimp | flood                     | while
            miniimp | group,parenthesis,colour  | leading-parenthesis leading-group
            miniimp | variable,precedence,less  | variable precedence less
            minifun | plus,minus,dynamic        | plus minus closure
            minifun | less                      | less
            minifun | dynamic                   | closure
            minifun | false,precedence,negative | negative-literal precedence false
            curly   | reach,floor               | loop-reach divide
            """)
    void eachFaultGivesOneFinding(String language, String faults, String causes) {
        JsonObject report = conform(language, faults);
        assertThat(each(report, "findings", "cause")).containsExactly(causes.split(" "));
        assertThat(report.get("passed").getAsInt())
                .as("the rest is still tested")
                .isGreaterThan(20);
    }

    @Test
    void aFaultThatOnlyARandomProgramShowsIsShrunk() {
        JsonObject report = conform("miniimp", "rare", "--count", "200");
        assertThat(each(report, "findings", "cause")).containsExactly("times");
        assertThat(each(report, "findings", "program").getFirst()).contains("*").hasSizeLessThan(55);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minifun | no-input,thin-arrow,echo | `=>` input
            minifun | thin-arrow               | `=>`
            miniimp | no-input                 | input
            """)
    void aCommonDepartureIsNamedAndTheRestIsTested(String language, String faults, String topics) {
        JsonObject report = conform(language, faults);
        assertThat(each(report, "findings", "program")).isEmpty();
        assertThat(each(report, "choices", "topic")).startsWith(topics.split(" "));
        assertThat(each(conform(language, faults, "--strict"), "findings", "cause"))
                .hasSize(1);
    }

    @Test
    void theReportShowsWhatWasPrinted() {
        String script =
                "import sys; print('Enter 1 integer'); print('\\x1b[31mError\\x1b[0m\\nno main', file=sys.stderr)";
        assertThat(mini("conform", "--lang", "miniimp", "--count", "0", "--", python, "-S", "-c", script)
                        .out())
                .contains("""
                          actual:   1
                          stdout:   Enter 1 integer
                          stderr:   Error
                                    no main
                        """);
    }

    @Test
    void theInterpreterGetsTheCallersEnvironment() {
        String script = "echo \"[${LC_ALL-unset} ${JAVA_HOME-unset} ${KEPT-unset} ${MINI_CALLER_KEPT-unset}]\"";
        ProcessBuilder builder =
                MiniCommand.process("conform", "--lang", "curly", "--count", "0", "--", "sh", "-c", script);
        builder.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG|JAVA_HOME|MINI_CALLER_.*"));
        builder.environment().putAll(Map.of("KEPT", "changed", "MINI_CALLER_KEPT", "=own"));
        assertThat(Processes.run(builder).out()).contains("[unset unset own unset]");
    }

    @Test
    void bigNumbersAreTestedOnRequest() {
        assertThat(each(conform("minifun", "wrap", "--big"), "findings", "cause"))
                .containsExactly("big-number");
    }

    @Test
    void whatTheCourseLeavesOpenIsAChoice() {
        JsonObject report = conform("miniimp", "loose-not,long-else");
        assertThat(each(report, "findings", "program")).isEmpty();
        assertThat(each(report, "choices", "reading"))
                .contains("reads as `not (a and b)`", "the `else` branch takes the next command too");
    }

    @Test
    void aHangIsEndedWithItsChildren() {
        assertThat(each(conform("miniimp", "hang", "--timeout", "3"), "findings", "kind"))
                .containsExactly("hang");
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.contains(FAULTY));
    }

    @Test
    void aMissingCommandIsTheCallersFault() {
        assertThat(mini("conform", "--lang", "curly", "--", "./no-such-interpreter"))
                .isEqualTo(new Outcome(
                        2, "", "mini: error: cannot start `./no-such-interpreter`: there is no such command\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"miniimp", "minifun"})
    void theEmittedAnswersAreThoseOfTheEngine(String language, @TempDir Path folder) throws IOException {
        assertThat(mini("conform", "--lang", language, "--count", "10", "--emit", folder.toString())
                        .exit())
                .isZero();
        List<JsonElement> tests = JsonParser.parseString(Files.readString(folder.resolve("suite.json")))
                .getAsJsonArray()
                .asList();
        assertThat(tests).hasSizeGreaterThan(40).allSatisfy(element -> {
            JsonObject test = element.getAsJsonObject();
            assertThat(mini(
                            "run",
                            "--strict",
                            folder.resolve(test.get("file").getAsString()).toString(),
                            test.get("input").getAsString()))
                    .isEqualTo(Outcome.success(test.get("expected").getAsString() + "\n"));
        });
        assertThat(mini("conform", "--lang", language, "--seed", "2", "--emit", folder.toString())
                        .err())
                .contains("would overwrite");
    }
}
