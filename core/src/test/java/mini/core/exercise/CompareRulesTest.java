package mini.core.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import mini.core.Result;
import mini.core.render.ComparisonView;
import mini.semantics.outline.Heading;
import mini.semantics.rules.Comparison;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Students' rules against their courses'. {@code ⏎} is a line break. */
class CompareRulesTest {
    private static Result<RuleFile> read(String text) {
        return new ReadRules(new SourceText("rules", text.replace("⏎", "\n")), Heading.NONE).answer(Printed.HOST);
    }

    private static Comparison compare(String text) {
        return read(text)
                .then(file -> new CompareRules(file).answer(Printed.HOST))
                .value()
                .orElseThrow()
                .getFirst();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            lang simp⏎drop WHILETRUE WHILEFALSE⏎<while b do c, s> ==> s'⏎ <if b then (c; while b do c) else skip, s> ==> s'
            lang simp⏎drop whiletrue, whilefalse⏎<while b do i, s> -> <if b then (i; while b do i) else skip, s>
            lang simp⏎drop ORTRUE ORFALSE⏎<b1 || b2, s> => t⏎ <b1, s> => t1⏎ <b2, s> => t2⏎ t is t1 or t2
            lang simp⏎drop OR⏎<b1 or b2, s> => true⏎ <b1, s> => true⏎<b1 or b2, s> => v⏎ <b1, s> => false⏎ <b2, s> => v
            lang simp⏎drop OR ORTRUE ORFALSE⏎<b1 ∨ b2, s> => true⏎ <b1, s> => true⏎<b1 ∨ b2, s> => v⏎ <b1, s> => false⏎ <b2, s> => v
            lang simp⏎<c1; c2, s> ==> s2 [SEQ]⏎ <c2, s1> ==> s2⏎ <c1, s> ==> s1
            lang simp⏎<a1 <= a2, s> => true [LEQ]⏎ <a1, s> => n1⏎ <a2, s> => n2⏎ n1 <= n2⏎<a1 <= a2, s> => false [LEQ]⏎ <a1, s> => n1⏎ <a2, s> => n2⏎ n1 > n2
            lang microcaml⏎A; let x = e1 in e2 => v [Let]⏎ A; (fun x -> e2) e1 => v
            lang lambda⏎e1 e2 => e4 [App]⏎ e1 => \\x -> e⏎ e2 => e3⏎ [x |-> e3]e => e4
            lang exp⏎E1 && E2 |- Bool [And]⏎ E2 |- Bool⏎ E1 |- Bool⏎E1 and E2 |- Bool [And]⏎ E1 |- Bool⏎ E2 |- Bool
            lang simp⏎<b1 ∨ b2, s> => b⏎ <b1, s> => v1⏎ <b2, s> => v2⏎ b = v1 ∨ v2
            lang simp⏎<b1 ∨ b2, s> => true⏎ <b1, s> => v1⏎ <b2, s> => v2⏎ if v1 = true or v2 = true⏎<b1 ∨ b2, s> => false⏎ <b1, s> => false⏎ <b2, s> => false
            lang miniimp⏎<s, b1 and b2> ->b n1 O(and) n2 [AND]⏎ <s, b1> ->b n1⏎ <s, b2> ->b n2
            lang minifun⏎env |- t1 op t2 -> t1' O(op) t2' [OP]⏎ env |- t1 -> t1'⏎ env |- t2 -> t2'
            lang lambda⏎(Var) G |- x : t⏎ (x:t) in G
            """)
    void aRightAnswerAgrees(String text) {
        Comparison comparison = compare(text);
        assertThat(comparison.difference())
                .as(ComparisonView.text(comparison, false))
                .isEmpty();
        assertThat(comparison.untested()).isEmpty();
        assertThat(comparison.rivals()).isEmpty();
        assertThat(comparison.programs()).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            by the file:   {          @ lang simp⏎drop WHILETRUE WHILEFALSE⏎<while b do c, s> ==> s'⏎ <if b then c else skip, s> ==> s'
            by the file:   ⟨skip      @ lang simp⏎drop WHILETRUE WHILEFALSE⏎<while b do c, s> -> <if b then c else skip, s>
            comes up again            @ lang simp⏎drop WHILETRUE WHILEFALSE⏎<while b do c, s> -> <if b then while b do c else skip, s>
            comes up again            @ lang simp⏎<skip, s> ==> s' [SKIP]⏎ <skip, s> ==> s'
            no end within the limit   @ lang simp⏎<x := a, s> ==> s1 [ASSIGN]⏎ <x := a + 1, s> ==> s1
            stuck                     @ lang simp⏎drop ORTRUE ORFALSE⏎<b1 || b2, s> => true⏎ <b1, s> => true
            stuck                     @ lang simp⏎drop OR ORTRUE ORFALSE⏎<b1 or b2, s> => true⏎ <b1, s> => true
            stuck                     @ lang simp⏎<b1 || b2, s> => true⏎ <b1, s> => true
            two results               @ lang simp⏎<b1 && b2, s> => true⏎ <b1, s> => true
            by the file:   {k ↦ 4}    @ lang simp⏎drop WHILETRUE WHILEFALSE⏎<while b do c, s> ==> s'⏎ <if b then (c; if b then (c; if b then (c; if b then c else skip) else skip) else skip) else skip, s> ==> s'
            by the file:              @ lang microcaml⏎A; e1 e2 => v [App]⏎ A; e1 => (A', \\x.e)⏎ A; e2 => v1⏎ A, x:v1; e => v
            by the course: no type    @ lang minifun⏎G |- if t1 then t2 else t3 : T [IF]⏎ G |- t1 : bool⏎ G |- t2 : T⏎ G |- t3 : T'
            by the file:   7          @ lang miniimp⏎<def main with input x output y as c, n> ->p n [PROG]
            """)
    void aWrongAnswerGetsASmallProgram(String finding, String text) {
        String report = ComparisonView.text(compare(text), false);
        assertThat(report).contains("differ", finding);
        assertThat(report.lines()
                        .filter(line -> line.contains("program:"))
                        .findFirst()
                        .orElseThrow())
                .hasSizeLessThan(110);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            nothing says what `s'` is        @ lang simp⏎<skip, s> ==> s'
            `foo` is not a metavariable      @ lang simp⏎<foo := a, s> ==> s
            another kind of phrase           @ lang simp⏎<while c do c, s> ==> s
            did you mean `WHILETRUE`?        @ lang simp⏎drop WHILETRU⏎<skip, s> ==> s
            has no rule `SKIP`               @ lang simp⏎drop SKIP⏎<skip; c, s> -> <c, s>
            a rule has no holes              @ lang simp⏎<skip, s> ==> ?
            starts with its conclusion       @ lang exp⏎n = n1 + n2⏎ E1 + E2 => n
            the file has no rule             @ lang simp
            """)
    void aFileThatCannotBeRunIsRefused(String reason, String text) {
        assertThat(read(text).problems().getFirst().message()).contains(reason);
    }
}
