package mini.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mini.core.Host;
import mini.core.Limits;
import mini.core.Result;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editing a {@code .deriv} file. In a table, {@code ⏎} ends a line. */
class DerivationsTest {
    private static final Host HOST = () -> Limits.LARGE_STACK;

    /** The abbreviation {@code s₁} has three spellings, and {@code SKIP} is a rule's name as well as a phrase's. */
    private static final String NAMED = """
            lang simp
            <x := 1; SKIP, {}> ==> s₁ [SEQ]
              <x := 1, {}> ==> s#1
              <SKIP, s1> ==> s2 [SKIP] // s1
            where
              s1 = {x |-> 1}
              s2 = s1[x |-> 1]
              SKIP = skip
            """;

    private static SourceText source(String text) {
        return new SourceText("test", text.replace("⏎", "\n"));
    }

    private static String renamed(String old, String name) {
        Result<List<Span>> result = new RenameDefinedName(source(NAMED), NAMED.indexOf(old), name).answer(HOST);
        if (result.value().isEmpty()) {
            return result.problems().getFirst().message();
        }
        StringBuilder out = new StringBuilder(NAMED);
        result.orRefuse().reversed().forEach(span -> out.replace(span.start(), span.end(), name));
        return out.toString();
    }

    @Test
    void renamesEverySpellingButNoCommentOrRule() {
        assertThat(renamed("s₁", "t")).isEqualTo("""
                lang simp
                <x := 1; SKIP, {}> ==> t [SEQ]
                  <x := 1, {}> ==> t
                  <SKIP, t> ==> s2 [SKIP] // s1
                where
                  t = {x |-> 1}
                  s2 = t[x |-> 1]
                  SKIP = skip
                """);
        assertThat(renamed("SKIP", "C")).isEqualTo(NAMED.replace("SKIP", "C").replace("[C]", "[SKIP]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            s₁ § s2    § `s2` already means something else in this file
            s₁ § x     § `x` already means something else in this file
            s₁ § while § `while` is a keyword
            s₁ § a b   § `a b` is not a name
            x  § y     § in a derivation, only a name that `where` defines can be renamed
            """)
    void keepsTheMeaning(String old, String name, String refusal) {
        assertThat(renamed(old, name)).isEqualTo(refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            lang microcaml⏎.; Numb => 1 [Numb]                         § lang microcaml⏎.; Numb => 1 [Num]
            lang microcaml⏎(Numb) .; 1 => 1                            § lang microcaml⏎(Num) .; 1 => 1
            lang simp⏎<x := 1, {}>⏎-> <skip, {x |-> 1}> [ASIGN] // ASIGN § lang simp⏎<x := 1, {}>⏎-> <skip, {x |-> 1}> [ASSIGN] // ASIGN
            """)
    void correctsTheNameOfARule(String text, String expected) {
        assertThat(new CorrectRuleNames(source(text)).answer(HOST).orRefuse())
                .map(fix -> fix.applyTo(text))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            lang exp⏎ 1 + 2 => 3 [Sum] // a⏎⏎     1 => 1[?]⏎     ? § lang exp⏎1 + 2 => 3   [Sum] // a⏎⏎  1 => 1     [?]⏎  ?
            lang exp⏎1 + 2 => 3 [Sum]⏎├ 1 => 1 [Num]⏎└ 2 => 2 …    § lang exp⏎1 + 2 => 3   [Sum]⏎├ 1 => 1     [Num]⏎└ 2 => 2 …
            lang exp⏎   1 + 2⏎-> 3 [?]                             § lang exp⏎   1 + 2⏎-> 3       [?]
            """)
    void alignsPremisesAndRules(String text, String expected) {
        assertThat(new AlignDerivation(source(text)).answer(HOST).value())
                .contains(source(expected).text());
    }

    @Test
    void alignsNothingWhileALineCannotBeRead() {
        assertThat(new AlignDerivation(source("lang exp⏎1 + 2 => 3⏎     1 + => 1"))
                        .answer(HOST)
                        .value())
                .isEmpty();
    }
}
