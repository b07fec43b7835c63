package mini.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectionTest {
    private static Detection detect(String name, String text) {
        return Detection.of(new SourceText(name, text), Optional.empty(), Optional.empty());
    }

    private static List<Diagnostic> diagnostics(String name, String text) {
        Detection detection = detect(name, text);
        return detection
                .parse(language -> Parser.parse(detection.source(), language))
                .diagnostics();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            MINIIMP   # def /* c */ main with input x output y as y := x
            SIMP      # x := 1
            SIMP      # x ≔ 1
            SIMP      # skip
            SIMP      # while true do skip
            SIMP      # if x < 1 then skip else skip
            SIMP      # {x = 1} skip; skip {x = 1}
            SIMP      # {x = 1} while x < 1 do skip {x = 1}
            SIMP      # let := fun; if 1 = let or fun = 1 then skip else skip
            CURLY     # x = rand(0, 2); print(x);
            CURLY     # x = 1;
            CURLY     # int x;
            CURLY     # while (true) {}
            CURLY     # if (true) halt;
            CURLY     # skip = 1; do = 2; while (do < skip) {}
            MICROCAML # if eq0 3-2 then 5 else 10
            MICROCAML # eq0 -1
            MICROCAML # 1;; 2;;
            MICROCAML # let x = 1;; x
            MICROCAML # let rec f x = x in f
            MINIFUN   # 1 // def main :=
            MINIFUN   # x = 1
            MINIFUN   # if eq0 then eq0 - 1 else eq0
            MINIFUN   # let rec = 1 in rec
            MINIFUN   # let eq0 x = x = 0 in eq0 1
            MINIFUN   # fun (f : int -> int) eq0 => eq0
            MINIFUN   # let while do skip = do in while 1 2
            MINIFUN   # λx. x
            """)
    void aProgramIsReadInItsLanguage(Language expected, String text) {
        assertThat(detect("a.txt", text).language()).isEqualTo(expected);
        assertThat(diagnostics("a.txt", text)).noneMatch(Diagnostic::isError);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            SIMP    # while x < 3 do x = x + 1
            SIMP    # if x < 3 then x = 1; else x = 2;
            CURLY   # x = 1; y = 2
            CURLY   # int main() { return 0; }
            MINIFUN # let x := 1 in x
            MINIFUN # let x = 1; x
            MINIFUN # 1 + 2;
            """)
    void aMistakeDoesNotChangeTheLanguage(Language expected, String text) {
        assertThat(detect("a.txt", text).language()).isEqualTo(expected);
        assertThat(diagnostics("a.txt", text).getFirst().message()).contains(expected.title());
    }

    @Test
    void theChoiceComesBeforeTheExtensionAndThatBeforeTheText() {
        SourceText source = new SourceText("a.MTFUN", "x := 1");
        assertThat(Detection.of(source, Optional.of(Language.EXP), Optional.empty())
                        .language())
                .isEqualTo(Language.EXP);
        assertThat(Detection.of(source, Optional.empty(), Optional.of(Language.CURLY))
                        .language())
                .isEqualTo(Language.MINIFUN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            sum.ml    # def main with input x output y as y := x; y := 1 # Micro-OCaml # choose the language `miniimp`
            a.c       # x := 1; y := 2                                   # Curly       # choose the language `simp`
            a.simp    # x = 1; print(x);                                 # SIMP        # choose the language `curly`
            a.miniimp # fun x => x + 1                                   # MiniImp     # choose the language `minifun`
            a.txt     # λtrue false. true                                # MiniFun     # choose the language `lambda`
            """)
    void theWrongLanguageGivesOneErrorThatNamesBoth(String name, String text, String read, String advice) {
        assertThat(diagnostics(name, text)).singleElement().satisfies(error -> {
            assertThat(error.message()).contains(read);
            assertThat(error.hint().orElseThrow()).contains(advice);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a.simp    # whle x
            a.simp    # x = 1
            a.minifun # let if = 1 in 2
            """)
    void parsingByAccidentSuggestsNoLanguage(String name, String text) {
        assertThat(diagnostics(name, text).getFirst().hint().orElseThrow()).doesNotContain("choose the language");
    }
}
