package mini.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.print.Formatter;
import mini.syntax.print.Outline;
import mini.syntax.print.Style;
import mini.syntax.print.Symbols;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssertionParserTest {
    private static Parsed<Assertion> parse(String text) {
        return Parser.parseFormula(new SourceText("test", text));
    }

    private static String grouped(Assertion assertion) {
        return AssertionPrinter.text(assertion, Symbols.of(new Style(Language.SIMP, true, true, false)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0 <= i <= n && b = 1            ; (0 <= i <= n) && (b = 1)
            (a < b) = (c < d)               ; (a < b) = (c < d)
            a = 1 → b = 1 ⇔ c = 1           ; ((a = 1) => (b = 1)) <=> (c = 1)
            ∀k. k > 0 ==> ∃j: j < k         ; forall k. (k > 0) => (exists j. j < k)
            forall a, b. a = b              ; forall a. forall b. a = b
            (forall k. k = k) && x = 1      ; (forall k. k = k) && (x = 1)
            -x^2 = -2^n                     ; (-(x^2)) = (-(2^n))
            a^b^c * 2 = (n - 1)!            ; ((a^(b^c)) * 2) = ((n - 1)!)
            n!=f                            ; n != f
            gcd(a, b) = min(abs(a), max(1, b)) ; gcd(a, b) = min(abs(a), max(1, b))
            forall = exists or gcd < abs    ; (forall = exists) or (gcd < abs)
            """)
    void groupsAndReadsBackWhatItPrints(String text, String expected) {
        Parsed<Assertion> parsed = parse(text);
        Assertion assertion = parsed.tree().orElseThrow();
        assertThat(grouped(assertion)).isEqualTo(expected);
        String printed = AssertionPrinter.text(assertion, Symbols.usedIn(parsed.tokens()));
        assertThat(grouped(parse(printed).tree().orElseThrow())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a < b > c       ; must all point the same way
            a != b != c     ; must all point the same way
            (a < b) < c     ; this is a condition
            gcd(a) = 1      ; takes 2 arguments, not 1
            fact(n) = 1     ; there is no function `fact`
            forall k k > 0  ; expected `.` after the variable
            exists k. k + 1 ; expected a condition
            """)
    void namesTheMistake(String text, String message) {
        assertThat(parse(text).diagnostics().getFirst().message()).contains(message);
    }

    @Test
    void substitutionAvoidsCapture() {
        Assertion result = Assertions.substitute(
                parse("exists k. x = k").tree().orElseThrow(), Map.of("x", new Assertion.Var("k")));
        assertThat(grouped(result)).isEqualTo("exists k'. k = k'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{x = 0} => {x >= 0} x := x + 1; {x > 0} skip {x > 0} {x != 0}",
                "{0 <= n} while i < n invariant f = i! variant abs(n - i) do ({i < n} i := i + 1 {i <= n}) {f = n!}",
                "if a < b then {a < b} m := b {m = max(a, b)} else ({b <= a} if a = b then skip else skip {true}); {true}",
                "while a < b do {a < b} a := a + 1 {a >= b}; (skip; skip {a = a}); skip"
            })
    void formattingKeepsEveryAssertionInItsPlace(String text) {
        SourceText source = new SourceText("test", text);
        Parsed<Program> parsed = Parser.parse(source, Language.SIMP);
        assertThat(parsed.diagnostics()).isEmpty();
        String formatted = Formatter.format(parsed, source, Language.SIMP, false);
        Parsed<Program> again = Parser.parse(new SourceText("test", formatted), Language.SIMP);
        assertThat(formatted.chars().filter(c -> c == '{'))
                .hasSameSizeAs(text.chars().filter(c -> c == '{').toArray());
        assertThat(Outline.of(again.tree().orElseThrow(), again.annotations())
                        .hasShapeOf(Outline.of(parsed.tree().orElseThrow(), parsed.annotations())))
                .as(formatted)
                .isTrue();
    }
}
