package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import mini.tests.support.DebugClient;
import mini.tests.support.MiniCommand;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(MiniCommand.TAG)
class DebuggerTest {
    private static final String FACTORIAL = """
            let base = 1 in
            letfun fact n =
              if n < 1
              then base
              else n * fact (n - 1)
            in
            fun x =>
              let y = x + 1 in
              let z = fact y in
              z + 1
            """;

    @TempDir
    Path folder;

    @AutoClose
    final DebugClient client;

    DebuggerTest() throws IOException {
        client = new DebugClient();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String resume() {
        return client.after(server -> server.continue_(new ContinueArguments()));
    }

    private String next() {
        return client.after(server -> server.next(new NextArguments()));
    }

    @Test
    void stepsThroughALoop() throws IOException {
        Path program = file("sum.miniimp", """
                def main with input n output s as
                  s := 100000000000000000000;
                  // down to zero
                  while 0 < n do (
                    s := s + n;
                    n := n - 1
                  )
                """);
        client.setBreakpoints(program, "6 n = 2");
        client.start(Map.of("program", program.toString(), "input", 3, "stopOnEntry", true));
        assertThat(client.nextEvent()).isEqualTo("entry main:2 {n=3}");
        assertThat(next()).isEqualTo("step main:4 {n=3 s=100000000000000000000}");
        assertThat(next()).isEqualTo("step main:5 {n=3 s=100000000000000000000}");
        assertThat(resume()).isEqualTo("breakpoint main:6 {n=2 s=100000000000000000005}");
        assertThat(client.evaluate("s % 10 * n")).isEqualTo("10");
        assertThat(resume()).isEqualTo("exit 0");
        assertThat(client.printed()).isEqualTo("100000000000000000006\n");
    }

    @Test
    void showsTheCallsOfARecursion() throws IOException {
        Path program = file("fact.minifun", FACTORIAL);
        client.setBreakpoints(program, "5");
        client.start(Map.of("program", program.toString(), "input", "1"));
        assertThat(client.nextEvent()).isEqualTo("breakpoint fact:5 {base=1 fact=<fun> n=2}");
        assertThat(resume()).isEqualTo("breakpoint fact:5 {base=1 fact=<fun> n=1}");
        assertThat(client.stack())
                .containsExactly(
                        "fact:5 {base=1 fact=<fun> n=1}",
                        "fact:5 {base=1 fact=<fun> n=2}",
                        "fun x:9 {base=1 fact=<fun> x=1 y=2}");
        assertThat(resume()).isEqualTo("exit 0");
        assertThat(client.printed()).isEqualTo("3\n");
    }

    @Test
    void stepsIntoAndOutOfACall() throws IOException {
        Path program = file("fact.minifun", FACTORIAL);
        client.setBreakpoints(program, "8");
        client.start(Map.of("program", program.toString(), "input", 2));
        assertThat(client.nextEvent()).isEqualTo("breakpoint fun x:8 {base=1 fact=<fun> x=2}");
        assertThat(next()).startsWith("step fun x:9");
        assertThat(client.after(server -> server.stepIn(new StepInArguments())))
                .isEqualTo("step fact:3 {base=1 fact=<fun> n=3}");
        assertThat(client.after(server -> server.stepOut(new StepOutArguments())))
                .isEqualTo("step fun x:10 {base=1 fact=<fun> x=2 y=3 z=6}");
    }

    @Test
    void aBreakpointThatDoesNotApplyDoesNotEndAStep() throws IOException {
        Path program = file(
                "down.minifun",
                "letfun down n =\nif n < 1 then 0 else 1 + down (n - 1) in\nfun x => let y = down x in\ny + 1\n");
        client.setBreakpoints(program, "2 n = 2");
        client.start(Map.of("program", program.toString(), "input", 2));
        assertThat(client.nextEvent()).isEqualTo("breakpoint down:2 {down=<fun> n=2}");
        assertThat(client.after(server -> server.stepOut(new StepOutArguments())))
                .isEqualTo("step fun x:4 {down=<fun> x=2 y=2}");
    }

    @Test
    void aStepDoesNotNoticeThatALongLoopChangesItsFrame() throws IOException {
        Path program = file("count.minifun", """
                letfun count i =
                  if i < 5000
                  then count (i + 1)
                  else i in
                let total = count 0 in
                total + 1
                """);
        client.setBreakpoints(program, "3 i = 999");
        client.start(Map.of("program", program.toString()));
        assertThat(client.nextEvent()).isEqualTo("breakpoint count:3 {count=<fun> i=999}");
        assertThat(next()).isEqualTo("step count:2 {count=<fun> i=1000}");
        client.setBreakpoints(program);
        assertThat(client.after(server -> server.stepOut(new StepOutArguments())))
                .isEqualTo("step main:6 {count=<fun> total=5000}");
    }

    @Test
    void aCallThatWaitedOnTheHeapGetsBackTheVariablesThatItNoLongerNeeds() throws IOException {
        Path program = file("length.minifun", """
                letfun length n =
                  if n < 1 then 0 else
                  let rest = length (n - 1) in
                  rest + 1 in
                length
                """);
        client.setBreakpoints(program, "4 rest = 7");
        client.start(Map.of("program", program.toString(), "input", 2000));
        assertThat(client.nextEvent()).isEqualTo("breakpoint length:4 {length=<fun> n=8 rest=7}");
    }

    @Test
    void stepsOverACall() throws IOException {
        Path program = file("fact.minifun", FACTORIAL);
        client.setBreakpoints(program, "9");
        client.start(Map.of("program", program.toString(), "input", 2));
        assertThat(client.nextEvent()).startsWith("breakpoint fun x:9");
        assertThat(next()).isEqualTo("step fun x:10 {base=1 fact=<fun> x=2 y=3 z=6}");
    }

    @Test
    void showsCapturedVariablesAndStopsAtAnError() throws IOException {
        Path program = file("divide.minifun", "fun x =>\nlet divide a b =\n  (a + x) / b in\n1 + divide 5 0\n");
        client.stopAtErrors();
        client.start(Map.of("program", program.toString(), "input", 7));
        assertThat(client.nextEvent()).isEqualTo("exception divide:3 {a=5 b=0 x=7}");
        assertThat(resume()).isEqualTo("exit 1");
        assertThat(client.printed()).contains("divide.minifun:3:3: error: division by zero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"if y then 1 else 2", "3 + (if y then 1 else 2)", "3 + (if y + 1 then 1 else 2)"})
    void aConditionThatIsNoBooleanStopsWithItsVariables(String body) throws IOException {
        Path program = file("test.minifun", "fun y =>\n" + body);
        client.stopAtErrors();
        client.start(Map.of("program", program.toString(), "input", 5));
        assertThat(client.nextEvent()).isEqualTo("exception fun y:2 {y=5}");
        assertThat(resume()).isEqualTo("exit 1");
    }

    @Test
    void pausesAnEndlessLoopAndTakesANewBreakpoint() throws IOException {
        Path program = file("forever.c", "on = true;\nwhile (on) {\n\n  on = true;\n}\n");
        client.setBreakpoints(program, "2");
        client.start(Map.of("program", program.toString()));
        assertThat(client.nextEvent()).isEqualTo("breakpoint main:2 {on=true}");
        client.setBreakpoints(program);
        DebugClient.await(client.server().continue_(new ContinueArguments()));
        assertThat(client.after(server -> server.pause(new PauseArguments()))).matches("pause main:[24] \\{on=true}");
        client.setBreakpoints(program, "3");
        assertThat(client.nextEvent()).isEqualTo("moved to 4");
        assertThat(resume()).isEqualTo("breakpoint main:4 {on=true}");
    }

    @Test
    void anUnassignedOutputStopsAsAnError() throws IOException {
        Path program = file("unset.miniimp", "def main with input n output s as\n  t := n + 1\n");
        client.stopAtErrors();
        client.start(Map.of("program", program.toString(), "input", 3));
        assertThat(client.nextEvent()).isEqualTo("exception main:1 {n=3 t=4}");
        assertThat(client.topFrame().getColumn()).isEqualTo("def main with input n output s".length());
        assertThat(resume()).isEqualTo("exit 1");
    }

    @Test
    void watchesAndConditionsWrapAsTheProgramsIntegersDo() throws IOException {
        Path program = file("wrap.c", "a = 2147483647;\nb = a + 1;\nc = 0;\nc = 1;\n");
        client.setBreakpoints(program, "3 a + 1 > a", "4 a + 1 < a");
        client.start(Map.of("program", program.toString(), "args", List.of("--int", "wrap32")));
        assertThat(client.nextEvent()).isEqualTo("breakpoint main:4 {a=2147483647 b=-2147483648 c=0}");
        assertThat(client.evaluate("a + 1 == b")).isEqualTo("true");
        assertThat(client.evaluate("a * 2")).isEqualTo("-2");
    }

    @Test
    void watchesAreInTheProgramsLanguageAndCannotCallIt() throws IOException {
        Path program = file("twice.ml", "let twice n = 2 * n in\nlet x = 3 in\ntwice x\n");
        client.setBreakpoints(program, "3");
        client.start(Map.of("program", program.toString()));
        assertThat(client.nextEvent()).isEqualTo("breakpoint main:3 {twice=<fun> x=3}");
        assertThat(client.evaluate("let rec f n = if eq0 n then 0 else n + f (n - 1) in f x"))
                .isEqualTo("6");
        assertThatThrownBy(() -> client.evaluate("twice x"))
                .hasMessageContaining("cannot use the program's function `twice`");
    }

    @Test
    void aBreakpointInAnotherFileIsNotVerified() throws IOException {
        Path program = file("this.c", "x = 1;\nx = 2;\n");
        Path other = file("other.c", "y = 1;\ny = 2;\n");
        client.setBreakpoints(other, "2");
        client.start(Map.of("program", program.toString(), "stopOnEntry", true));
        assertThat(client.nextEvent()).isEqualTo("unverified at 2");
        assertThat(client.nextEvent()).isEqualTo("entry main:1 {}");
        assertThat(client.setBreakpoints(other, "2")).noneMatch(Breakpoint::isVerified);
        assertThat(client.setBreakpoints(program, "1", "9"))
                .map(Breakpoint::isVerified)
                .containsExactly(true, false);
        client.setBreakpoints(program);
        assertThat(resume()).isEqualTo("exit 0");
    }

    @Test
    void placesAreWrittenAsTheEditorAsks() throws IOException {
        String before = "/* 😀 */ ";
        String uri = file("a b.c", "x = 1;\n" + before + "x = 2;\n").toUri().toString();
        InitializeRequestArguments request = new InitializeRequestArguments();
        request.setPathFormat("uri");
        request.setLinesStartAt1(false);
        request.setColumnsStartAt1(false);
        try (DebugClient editor = new DebugClient(request)) {
            assertThat(editor.setBreakpoints(uri, "1")).allMatch(Breakpoint::isVerified);
            editor.start(Map.of("program", uri));
            assertThat(editor.nextEvent()).isEqualTo("breakpoint main:1 {x=1}");
            StackFrame frame = editor.topFrame();
            assertThat(frame.getSource().getPath()).isEqualTo(uri);
            assertThat(frame.getColumn()).isEqualTo(before.length());
        }
    }

    @Test
    void runningOutOfTimeIsNoStop() throws IOException {
        Path program = file("forever.c", "while (true) { x = 1; }\n");
        client.stopAtErrors();
        client.start(Map.of("program", program.toString(), "args", List.of("--timeout", "3")));
        assertThat(client.nextEvent()).isEqualTo("exit 3");
        assertThatThrownBy(client::stack).hasMessageContaining("not stopped");
        assertThat(client.waitingEvents()).isEmpty();
    }

    @Test
    void aRequestThatCannotBeServedIsRefusedInPlainWords() {
        assertRefused(client.server().attach(Map.of()), "use a `launch` configuration");
        assertRefused(client.server().restart(new RestartArguments()), "does not support");
        assertRefused(client.server().setBreakpoints(new SetBreakpointsArguments()), "needs `source`");
        assertRefused(client.server().evaluate(new EvaluateArguments()), "needs `expression`");
        assertRefused(client.server().launch(Map.of("program", "file://elsewhere/a.c")), "a local file");
    }

    private static void assertRefused(CompletableFuture<?> response, String words) {
        assertThatThrownBy(() -> DebugClient.await(response))
                .cause()
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        ResponseErrorException.class,
                        refusal ->
                                assertThat(refusal.getResponseError().getData()).isNull());
    }

    @Test
    void aMissingProgramIsRefused() {
        assertThatThrownBy(() -> client.start(Map.of("program", "missing.minifun")))
                .hasMessageContaining("no such file");
    }
}
