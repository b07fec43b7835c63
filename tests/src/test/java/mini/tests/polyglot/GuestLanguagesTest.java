package mini.tests.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import mini.tests.support.Outcome;
import mini.tests.support.Processes;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls from the real GraalJS and GraalPy. Each script gives a string, so that nothing is converted on the way out. */
class GuestLanguagesTest {
    @AutoClose
    static Context context;

    @BeforeAll
    static void defineFunctions() {
        context = Context.newBuilder().allowPolyglotAccess(PolyglotAccess.ALL).build();
        context.eval(
                "js",
                "const fun = text => Polyglot.eval('minifun', text); const imp = text => Polyglot.eval('miniimp', text);");
        context.eval("python", """
                import polyglot
                fun = lambda text: polyglot.eval(language='minifun', string=text)
                imp = lambda text: polyglot.eval(language='miniimp', string=text)
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            js     # imp('def main with input x output y as y := x * x')(12)      # 144
            js     # BigInt(fun('fun x => x + 1')(10n ** 30n)) + 1n               # 1000000000000000000000000000002
            js     # BigInt(fun('fun x => x + 1')(2n ** 53n))                     # 9007199254740993
            js     # fun('fun x => x + 1')(10n ** 30n) + 1                        # 1e+30
            js     # fun('fun x => x + 1')(1e15)                                  # 1000000000000001
            js     # fun('fun x => x + 1')(0 * -1)                                # 1
            js     # fun('fun a b c => a * b - c')(2)(3)(4)                       # 2
            js     # fun('fun f x => f (f x) + 1')(x => x * 3)(7)                 # 64
            js     # fun('fun f => f (fun x => x + 1) 2')(g => x => g(g(x)))      # 4
            js     # fun('fun p => if p 1 then 2 else 3')(x => x > 5)             # 3
            js     # fun('fun g => letfun f n = if n < 1 then 0 else g 1 + f (n - 1) in f')(x => x)(50000) # 50000
            python # imp('def main with input x output y as y := x * x')(-10 ** 20) + 1 # 10000000000000000000000000000000000000001
            python # fun('fun x => x + 1')(2 ** 63 - 1)                           # 9223372036854775808
            python # fun('fun x => x + 1')(4.0)                                   # 5
            python # fun('fun a b c => a * b - c')(2)(3)(4)                       # 2
            python # fun('fun f x => f (f x) + 1')(lambda x: x * x)(10 ** 10)     # 10000000000000000000000000000000000000001
            python # fun('fun b => not b')(True)                                  # False
            """)
    void values(String language, String script, String expected) {
        assertThat(context.eval(language, (language.equals("js") ? "String(" : "str(") + script + ")")
                        .asString())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            js     # fun('fun x => x')(1.5)             # the argument must be an integer, a boolean or a function, but it is 1.5
            js     # fun('fun x => x')('1')             # the argument must be an integer, a boolean or a function, but it is the string "1"
            js     # fun('fun x y => x')(1, 2)          # a MiniFun function takes one argument at a time, as in f(a)(b), but it got 2
            js     # fun('fun f => f 1')(x => x / 2)    # the result of a foreign function must be an integer, a boolean or a function, but it is 0.5
            js     # fun('fun x => 1 / x')(0)           # division by zero in 1 / 0
            js     # imp('def main with input x output x as skip')()      # a MiniImp program takes one argument, but it got 0
            python # imp('def main with input x output x as skip')(1.5)   # the input must be an integer, but it is 1.5
            python # imp('def main with input x output x as skip')('a')   # the input must be an integer, but it is the string "a"
            python # fun('fun x => x')()                # a MiniFun function takes one argument at a time, as in f(a)(b), but it got 0
            """)
    void errors(String language, String script, String message) {
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> context.eval(language, script));
        assertThat(error).hasMessage(message);
        assertThat(error.isGuestException() && !error.isInternalError()).isTrue();
        assertThat(error.getSourceLocation().getSource().getLanguage()).startsWith("mini");
    }

    @Test
    void anErrorCanBeCaughtInJavaScript() {
        assertThat(context.eval("js", "try { fun('1 / 0') } catch (e) { e.kind }")
                        .asString())
                .isEqualTo("division-by-zero");
    }

    @Test
    void theExamplesRunByTheirDocumentedCommand() {
        assertThat(example("factorial.js"))
                .isEqualTo(Outcome.success("25! + 1 = 15511210043330985984000001\ntwice(x => x * 3)(7) = 63\n"));
        assertThat(example("ackermann.py"))
                .isEqualTo(Outcome.success("ackermann(3)(6) = 509\ntwice(square)(10**10) = 1" + "0".repeat(40) + "\n"));
    }

    private static Outcome example(String file) {
        return Processes.run(new ProcessBuilder("examples/polyglot/run", "examples/polyglot/" + file)
                .directory(Processes.ROOT.toFile()));
    }
}
