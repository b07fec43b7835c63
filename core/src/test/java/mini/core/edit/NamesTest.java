package mini.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mini.core.Host;
import mini.core.Limits;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each text, {@code @} is the cursor. */
class NamesTest {
    private static final Host HOST = () -> Limits.LARGE_STACK;

    private static SourceText source(String text) {
        return new SourceText("test", text.replace("@", ""));
    }

    private static ParsedProgram program(Language language, String text) {
        return new Parse(ProgramText.of(source(text), language)).answer(HOST).orRefuse();
    }

    private static String renamed(Language language, String text, String name) {
        Result<List<Span>> result = new Rename(program(language, text), text.indexOf('@'), name).answer(HOST);
        if (result.value().isEmpty()) {
            return result.problems().getFirst().message();
        }
        StringBuilder out = new StringBuilder(source(text).text());
        result.orRefuse().reversed().forEach(span -> out.replace(span.start(), span.end(), name));
        return out.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            MINIFUN   # let @x = 1 in let x = (x) in x # let N = 1 in let x = (N) in x
            MINIFUN   # let f x = f x in f@            # let N x = f x in N
            MINIFUN   # letfun @f x = f x in f         # letfun N x = N x in N
            MINIFUN   # letfun @f f = f in f           # letfun N f = f in N
            MINIFUN   # fun x @x => x                  # fun x N => N
            MICROCAML # let @x = 1;; x;; let x = x;;   # let N = 1;; N;; let x = N;;
            LAMBDA    # @y (λy. y) y                   # N (λy. y) N
            SIMP      # x₁ := 1; y := @x1 // x1        # N := 1; y := N // x1
            SIMP      # {@n > 0} i := n; {0 < n <= i} skip {forall n. n = n} # {N > 0} i := N; {0 < N <= i} skip {forall n. n = n}
            SIMP      # k := 1 {exists @k. k > abs(k)} # k := 1 {exists N. N > abs(N)}
            SIMP      # while @i > 0 invariant i >= 0 variant i do i := i - 1 # while N > 0 invariant N >= 0 variant N do N := N - 1
            MINIIMP   # def main with input input output y as y := @input # def main with input N output y as y := N
            CURLY     # int a, x; x = 1; print(a, @x); # int a, N; N = 1; print(a, N);
            """)
    void renamesOneVariable(Language language, String text, String expected) {
        assertThat(renamed(language, text, "N")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            MINIFUN # fun @x => fun y => x # y     # `y` would be confused with another variable of that name
            MINIFUN # fun y => fun @x => y # y     # `y` would be confused with another variable of that name
            MINIFUN # fun y => fun @x => x # y     # fun y => fun y => y
            SIMP    # @x := 1; y := 2      # y     # `y` would be confused with another variable of that name
            SIMP    # @x := 1              # while # `while` is a keyword
            MINIFUN # fun @x => x          # a b   # `a b` is not a name
            CURLY   # @x = 1;              # x'   # `x'` cannot be a name here
            MINIFUN # @1                   # y     # there is no variable here
            """)
    void keepsTheMeaning(Language language, String text, String name, String expected) {
        assertThat(renamed(language, text, name)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            MINIFUN # let a = fun b => b in let c = @ in c # [a]
            MINIFUN # letfun f n = 1 + @ in let c = 1 in c # [f, n]
            MINIFUN # let alpha = 1 in al@                 # [alpha]
            MINIFUN # let a = (fun b => c@                 # [a, b]
            SIMP    # a := 1; b := @; c := 2               # [a, b, c]
            SIMP    # a := 1 // @                          # []
            """)
    void completesTheNamesInScope(Language language, String text, String expected) {
        assertThat(new Complete(source(text), language, text.indexOf('@'))
                        .answer(HOST)
                        .orRefuse()
                        .variables())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            MINIFUN   # let f x = f x in f                  # letfun f x = f x in f
            MINIFUN   # let f x = (let f y = f y in 1) in f # let f x = (letfun f y = f y in 1) in f
            MINIFUN   # let f x = 1 in let f y = f y in g   # let f x = 1 in let f y = f y in g
            MICROCAML # (let f = fun x -> f x in f)         # (let rec f = fun x -> f x in f)
            MICROCAML # let n = n + 1 in n                  # let n = n + 1 in n
            MINIFUN   # if True then 1 else 2               # if true then 1 else 2
            CURLY     # x = FALSE;                          # x = false;
            """)
    void mendsAnUnboundNameWhereThatNeedsNoJudgement(Language language, String text, String expected) {
        Diagnostic first =
                new Review(program(language, text)).answer(HOST).orRefuse().getFirst();
        assertThat(first.fix().map(fix -> fix.applyTo(text)).orElse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a = 1 < 2; @b = a; a = b; # bool
            @a = rand(0, 1);          # int
            @a = 1; a = true;         # int or bool
            """)
    void givesACurlyVariableTheTypeOfItsValues(String text, String type) {
        assertThat(new Describe(program(Language.CURLY, text), text.indexOf('@'))
                        .answer(HOST)
                        .orRefuse()
                        .type())
                .isEqualTo(type);
    }
}
