package mini.conform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mini.conform.Interpreter.Run;
import mini.syntax.tree.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How an interpreter's output is read. */
class RunTest {
    private static final String PROGRAM = "fun x => x + 42";

    private static Run run(int exit, String out, String err) {
        return Run.ended(Language.MINIFUN, PROGRAM, exit, out, err);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "\033[32m1\033[0m\r\n",
                "\033[1;38;5;208mResult:\033(B\033[m 1\033[0K",
                "1\033]0;run 7\007",
                "Enter 2 numbers\nResult: 1\nDone.",
                "Applying the closure gives 1",
                "fun x => x + 42\n1",
                "1 is the value of fun x =>\n  x+42"
            })
    void theAnswerIsTheLastIntegerThatIsNoColourAndNoEcho(String out) {
        assertThat(run(0, out, "").answer()).isEqualTo(Answer.value("1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fun x => x + 42\n",
                "fun x => x + 42\n<closure>\n",
                "Fun (\"x\", Plus (Var \"x\", Int 42))\n- : <fun>",
                "Closure(x, Plus(x, 42), [])"
            })
    void aDigitOfTheProgramIsNoAnswer(String out) {
        Run run = run(0, out, "");
        assertThat(run.answer().kind()).isEqualTo(Answer.Kind.CRASH);
        assertThat(run.out()).isEqualTo(out.strip());
    }

    @Test
    void curlyMayColourItsJson() {
        Run run = Run.ended(Language.CURLY, "a = 1; print(a);", 0, "{\033[34m\"a\"\033[0m: 1}\n", "");
        assertThat(run.answer()).isEqualTo(Answer.value("{\"a\":1}"));
    }

    @Test
    void theWholeMessageIsKeptWithoutItsColours() {
        Run run = run(0, "Enter 1 integer: ", "\033[31m== ERROR ==\033[0m\nunbound variable x\007\n");
        assertThat(run.err()).isEqualTo("== ERROR ==\nunbound variable x");
    }

    @Test
    void aLongMessageKeepsBothEnds() {
        String lines = IntStream.rangeClosed(1, 100).mapToObj(n -> "line " + n).collect(joining("\n"));
        assertThat(run(1, "", lines).err().lines())
                .startsWith("line 1")
                .contains("(88 more lines)")
                .endsWith("line 100");
    }
}
