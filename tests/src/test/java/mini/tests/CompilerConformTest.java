package mini.tests;

import static mini.tests.support.MiniCommand.mini;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import mini.tests.support.MiniCommand;
import mini.tests.support.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code mini conform --compiler} talks to a process. The planted faults are tested in the conform module. */
@Tag(MiniCommand.TAG)
class CompilerConformTest {
    /** Right for the first test, {@code y := 42}. */
    private static final String FIRST = "echo 'main: loadI 42 => out' > {output}";

    private static Outcome conform(String script, String... options) {
        return mini(Stream.of(
                        Stream.of("conform", "--lang", "miniimp", "--compiler", "--count", "0"),
                        Stream.of(options),
                        Stream.of("--", "sh", "-c", script))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private static List<JsonObject> findings(String script, String... options) {
        Outcome outcome = conform(
                script,
                Stream.concat(Stream.of("--format", "json"), Stream.of(options)).toArray(String[]::new));
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(1);
        return JsonParser.parseString(outcome.out()).getAsJsonObject().getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            echo wrote a.out # {output}          | missing-output  | wrote a.out
            echo Fatal error >&2; exit 2 # {output} | crash        | exit 2: Fatal error
            mkdir {output}                       | unreadable-code | not a file
            printf '\\177ELF\\377\\0' > {output} | unreadable-code | line 1
            seq 300000 > {output}                | unreadable-code | more than 1 MB
            echo 'main: jump main' > {output}    | endless-code    | instructions
            yes # {output}                       | hang            | more than 1 MB
            echo 41                              | wrong-result    | 41
            """)
    void aCompilerThatNeverWorksIsOneFinding(String script, String kind, String detail) {
        assertThat(findings(script)).singleElement().satisfies(finding -> {
            assertThat(finding.get("kind").getAsString()).isEqualTo(kind);
            assertThat(finding.get("actual").getAsString() + " at line " + finding.get("line"))
                    .contains(detail);
        });
    }

    @Test
    void theCodeOfAnEarlierTestIsNotTakenAgain() {
        assertThat(findings("if grep -q 42 {file}; then " + FIRST + "; fi"))
                .isNotEmpty()
                .allMatch(finding -> finding.get("kind").getAsString().equals("missing-output"));
    }

    @Test
    void theCompilerIsToldTheNumberOfRegistersAndHeldToIt() {
        String script =
                "(echo main:; for r in $(seq {registers}); do echo loadI 0 r$r; done; echo loadI 0 out) > {output}";
        assertThat(conform(script).out()).contains("uses 6 registers, but only 4 are allowed");
        assertThat(conform(script, "--registers", "7").out()).contains("uses 9 registers, but only 7 are allowed");
        assertThat(conform(script.replace("{registers}", "4")).out())
                .contains("the number of registers was not checked")
                .doesNotContain("allowed");
    }

    @Test
    void codeOnStandardOutputIsNotTakenForAResult() {
        Outcome outcome = conform("echo main:; echo '  loadI 42 => out'");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("> {output}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--registers=3", "--lang=minifun", "--typed", "--emit=suite"})
    void refusesWhatDoesNotGoWithACompiler(String option) {
        Outcome outcome = conform(FIRST, option);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compile {file} --registers {registers} -o {output}",
                "compile {file} --registers {registers} -o {output} --optimize",
                "run {file} {input}"
            })
    @EnabledIfSystemProperty(named = "mini.native", matches = ".+", disabledReason = "it would start 200 JVMs")
    void miniPasses(String arguments) {
        Outcome outcome = mini(Stream.concat(
                        Stream.of(
                                "conform",
                                "--compiler",
                                "--",
                                MiniCommand.executable().toString()),
                        Stream.of(arguments.split(" ")))
                .toArray(String[]::new));
        assertThat(outcome.out()).endsWith(" tests passed, 0 findings\n");
        assertThat(outcome.exit()).isZero();
    }
}
