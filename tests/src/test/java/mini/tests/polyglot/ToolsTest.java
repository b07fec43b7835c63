package mini.tests.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.xpath.XPathFactory;
import mini.language.tools.Profile;
import mini.language.tools.Profiler;
import mini.tests.support.Jit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** The languages as Truffle's tools see them. */
class ToolsTest {
    private static final String SUM = """
            letfun sum n =
              if n < 1
              then 0
              else n + sum (n - 1) in
            letfun repeat i total =
              if i < 1 then total else repeat (i - 1) (total + sum 10) in
            fun i => repeat i 0
            """;

    @AutoClose
    final Jit jit = new Jit();

    @AutoClose
    final Context interpreter = Context.newBuilder("miniimp", "minifun")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    @Test
    void aProfileCountsExactlyWithAndWithoutTheJit() {
        for (Context context : List.of(interpreter, jit.context())) {
            Profile profile =
                    context.getEngine().getInstruments().get(Profiler.ID).lookup(Profile.class);
            assertThat(context.eval("minifun", SUM).execute(20_000).asLong()).isEqualTo(55 * 20_000);
            // Each of 20,000 sums tests 11 times. Line 4 has two statements: the addition and the call.
            assertThat(executionsByLine(profile))
                    .contains(Map.entry(2, 220_000L), Map.entry(3, 20_000L), Map.entry(4, 400_000L));
        }
        assertThat(jit.events("opt done")).anyMatch(line -> line.contains(" sum "));
    }

    @Test
    void aToolMayComeWhenPartOfAFunctionHasRun() {
        for (Context context : List.of(interpreter, jit.context())) {
            Value down = context.eval("minifun", """
                    letfun down n =
                      if n = 0 then 0 else
                      if n < 0
                      then down (0 - n)
                      else 1 + down (n - 1) in down
                    """);
            assertThat(down.execute(100_000).asInt()).isEqualTo(100_000);
            Profile profile =
                    context.getEngine().getInstruments().get(Profiler.ID).lookup(Profile.class);
            assertThat(down.execute(-500).asInt()).isEqualTo(500);
            // Line 2 has 502 tests and one result.
            assertThat(executionsByLine(profile)).contains(Map.entry(2, 503L), Map.entry(3, 501L), Map.entry(4, 1L));
        }
    }

    private static Map<Integer, Long> executionsByLine(Profile profile) {
        return profile.entries().stream()
                .collect(Collectors.toMap(Profile.Entry::line, Profile.Entry::executions, Long::sum));
    }

    @Test
    void theCallerOfAnErrorShowsTheLastTurnOfACompiledTailLoop() {
        String text = """
                let check i = 1 / (400000 - i) in
                letfun loop i = loop (i + 1 + 0 * check i) in
                loop 0
                """;
        assertThat(atError("minifun", text, "i", 2)).containsExactly("check 400000", "loop 400000");
        assertThat(jit.events("opt done")).anyMatch(line -> line.contains(" loop "));
    }

    @Test
    void anErrorShowsTheLastTurnOfACompiledWhileLoop() {
        String text = "def main with input n output r as i := 0; while true do (r := 1 / (400000 - i); i := i + 1)";
        assertThat(atError("miniimp", text, "i", 1)).containsExactly("main 400000");
        assertThat(jit.events("opt done")).isNotEmpty();
    }

    @Test
    void aWatchReadsAClosuresFrame() {
        String text = """
                fun n => let a = n + 1 in let b = a + 1 in let c = b + 1 in let d = c + 1 in let e = d + 1 in
                (fun f => f 0) (fun x => (n + a + b + c + d + e) / x)
                """;
        assertThat(atError("minifun", text, "n * 100 + e + x", 1)).containsExactly("fun x 106");
    }

    @Test
    void aConditionThatCallsAFunctionLeavesTheWaitingCallsAlone() {
        Source source = Source.create("minifun", """
                letfun depth n = if n < 1 then 0 else 1 + depth (n - 1) in
                letfun sum n a b c = if n < 1 then 0 else
                  let rest = sum (n - 1) (a + 1) (b + 1) (c + 1) in
                  rest + n + a + b + c in
                sum 5000 1 1 1
                """);
        Breakpoint breakpoint = Breakpoint.newBuilder(source.getURI()).lineIs(4).build();
        breakpoint.setCondition("n % 50 = 0 && depth 300 = n");
        List<String> stops = new ArrayList<>();
        try (DebuggerSession session = Debugger.find(interpreter.getEngine())
                .startSession(event ->
                        stops.add(event.getTopStackFrame().eval("n + a").toDisplayString()))) {
            session.install(breakpoint);
            assertThat(interpreter.eval(source).asLong()).isEqualTo(4 * (5000 * 5001 / 2));
        }
        assertThat(stops).containsExactly("5001");
    }

    /** Runs a program, on 1 if it takes an input, and gives the innermost frames' names with a watch's value in each. */
    private List<String> atError(String language, String text, String watch, int depth) {
        List<String> frames = new ArrayList<>();
        try (DebuggerSession session = Debugger.find(jit.context().getEngine()).startSession((SuspendedEvent event) -> {
            for (DebugStackFrame frame : event.getStackFrames()) {
                if (frames.size() < depth) {
                    frames.add(frame.getName() + " " + frame.eval(watch).toDisplayString());
                }
            }
        })) {
            session.install(Breakpoint.newExceptionBuilder(true, true).build());
            assertThatThrownBy(() -> jit.eval(language, text).execute(1)).hasMessageContaining("division by zero");
        }
        return frames;
    }

    @ParameterizedTest
    @CsvSource({"a.miniimp, miniimp", "a.simp, miniimp", "a.minifun, minifun", "a.ml, minifun"})
    void aFileIsKnownByItsExtension(String name, String language, @TempDir Path folder) throws IOException {
        assertThat(Source.findLanguage(Files.createFile(folder.resolve(name)).toFile()))
                .isEqualTo(language);
    }

    @ParameterizedTest
    @CsvSource({
        "minifun, minifun, fun x => x, <fun>, function",
        "minifun, minifun, 99999999999999999999, 99999999999999999999, integer",
        "miniimp, simp, x := 1; y := 2, '{x ↦ 1, y ↦ 2}', state"
    })
    void valuesHaveADisplayStringAndAType(String language, String spelling, String text, String shown, String type) {
        Value value = interpreter.eval(Source.newBuilder(language, text, "program")
                .mimeType("application/x-" + spelling)
                .buildLiteral());
        Value result = language.equals("miniimp") ? value.execute() : value;
        assertThat(result).hasToString(shown);
        assertThat(result.getMetaObject().getMetaSimpleName()).isEqualToIgnoringCase(type);
    }

    @ParameterizedTest
    @CsvSource({
        "minifun, let x = 1 in, true",
        "minifun, (1 + 2, true",
        "minifun, 1 + * 2, false",
        "miniimp, def main with input x output y as if x < 0 then y := 0, true",
        "miniimp, def main with input x output y as (if x < 0 then y := 0), false",
        "miniimp, def main with input x output y as y := ; if x < 0 then y := 0, false"
    })
    void aSyntaxErrorSaysWhetherMoreTextCouldMendIt(String language, String text, boolean isIncomplete) {
        assertThat(catchThrowableOfType(PolyglotException.class, () -> interpreter.eval(language, text))
                        .isIncompleteSource())
                .isEqualTo(isIncomplete);
    }

    @Test
    void theLanguagesHaveTheProjectsVersion() throws Exception {
        String project = XPathFactory.newInstance()
                .newXPath()
                .evaluate("/*/*[local-name() = 'version']", new InputSource("../pom.xml"));
        assertThat(List.of("miniimp", "minifun"))
                .map(id -> interpreter.getEngine().getLanguages().get(id).getVersion())
                .containsOnly(project);
    }
}
