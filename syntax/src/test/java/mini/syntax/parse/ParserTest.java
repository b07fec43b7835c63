package mini.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grouping is checked by printing the tree with all its parentheses. */
class ParserTest {
    private static Parsed<Program> parse(Language language, String text) {
        return Parser.parse(new SourceText("test", text), language);
    }

    private static String grouped(Language language, String text) {
        Parsed<Program> parsed = parse(language, text);
        assertThat(parsed.diagnostics()).isEmpty();
        return OneLine.of(parsed.tree().orElseThrow(), new Style(language, true, true, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            1 + 2 * 3 - 4                   # (1 + (2 * 3)) - 4
            10 - 3 - 2                      # (10 - 3) - 2
            a or b and not c < d            # a or (b and (not (c < d)))
            f x y + g z                     # ((f x) y) + (g z)
            f -1                            # f - 1
            x-1                             # x - 1
            6 -5                            # 6 - 5
            x<-1                            # x < (-1)
            - f x * 2                       # (-(f x)) * 2
            -(5)                            # -(5)
            1 + if a then 2 else 3 + 4      # 1 + (if a then 2 else 3 + 4)
            f fun x => x y                  # f (fun x => x y)
            λx y. x                         # fun x => fun y => x
            \\x:Int -> Int -> x             # fun x : int -> int => x
            \\x:(Int->Bool) -> (x)          # fun x : int -> bool => x
            fun int : int -> int            # fun int : int => int
            let f x y = x in f              # let f = fun x => fun y => x in f
            letfun f x y : int → int = x in f # letfun f x : int -> int = fun y => x in f
            a ≤ b ∧ ¬ c ∨ d ≠ 2 × 3 − 1     # ((a <= b) && (not c)) || (d != ((2 * 3) - 1))
            ~a && !b || a <> b || a == b    # (((not a) && (not b)) || (a != b)) || (a = b)
            fun ﬁb' ⇒ fib'                  # fun fib' => fib'
            1 (* a (* b *) c *) + /* d */ 2 # 1 + 2
            let rec = 1 in eq0 rec          # let rec = 1 in eq0 rec
            """)
    void miniFun(String text, String expected) {
        assertThat(grouped(Language.MINIFUN, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            while a < b do x := 1; y := 2                     # (while a < b do x := 1); y := 2
            if true then x := 1; y := 2 else z := 3; w := 4   # (if true then (x := 1; y := 2) else z := 3); w := 4
            if true then skip; else (skip; skip;);            # if true then skip else (skip; skip)
            in := out + def * as                              # in := out + (def * as)
            or := 1; if or < or or true then skip else skip   # or := 1; (if (or < or) or true then skip else skip)
            {a = 1 => b = 2 => true} skip {true}              # {(a = 1) => ((b = 2) => true)} skip {true}
            while true invariant variant = 0 variant x do skip # while true invariant variant = 0 variant x do skip
            """)
    void commands(String text, String expected) {
        String header = "def main with input in output out as ";
        assertThat(grouped(Language.MINIIMP, header + text)).isEqualTo(header + expected);
    }

    @Test
    void spansCoverTheirText() {
        String text = "let x = (1 + 2) * 3 in  f x";
        SourceText source = new SourceText("test", text);
        Term.Let let = (Term.Let)
                ((Program.Functional) parse(Language.MINIFUN, text).tree().orElseThrow()).body();
        assertThat(Stream.of(
                                let.span(),
                                let.name().span(),
                                let.value().span(),
                                ((Term.Binary) let.value()).left().span(),
                                let.body().span())
                        .map(source::text))
                .containsExactly(text, "x", "(1 + 2) * 3", "1 + 2", "f x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            while true do|  x := 1;|  y := 2                     # 1
            while true do|  x := 1; y := 2                       # 1
            while true do x := 1;|  y := 2                       # 1
            if true then skip else|  x := 1;|  y := 2            # 1
            while true do|  if true then skip else skip;|  skip  # 1
            while true do|  x := 1;|y := 2                       # 0
            while true do x := 1; y := 2                         # 0
            while true do (|  x := 1;|  y := 2);|  z := 3        # 0
            if true then|  x := 1;|  y := 2|else skip;|skip      # 0
            (while true do skip);|  skip                         # 0
            """)
    void misleadingIndentation(String lines, int warnings) {
        assertThat(parse(Language.SIMP, lines.replace('|', '\n')).diagnostics())
                .hasSize(warnings)
                .noneMatch(Diagnostic::isError);
    }
}
