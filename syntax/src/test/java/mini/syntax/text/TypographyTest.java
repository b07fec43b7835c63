package mini.syntax.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables stand in for parts of the JDK that the browser lacks, so the JDK is their oracle. */
class TypographyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            𝑥₁′ ≔ 2 ∗ 𝑦’      # x1' := 2 * y'
            𝐰𝐡𝐢𝐥𝐞 ℎ ⩽ 𝟏𝟎      # while h ≤ 10
            𝜎 ⟹ a ⩾ −1 ∧ ﬁb″  # σ ⇒ a ≥ -1 ∧ fib''
            ｘ：＝（１）；       # x:=(1);
            a \u0338= b       # a ≠ b
            """)
    void readsSlides(String pasted, String meant) {
        assertThat(Typography.plain(pasted)).isEqualTo(meant);
    }

    @Test
    void mathematicalLettersAreTheirPlainOnes() {
        assertThat(IntStream.rangeClosed(0x1D400, 0x1D7FF)
                        .filter(c ->
                                Character.isDefined(c) && !Character.getName(c).matches(".*(DOTLESS|DIGAMMA).*"))
                        .mapToObj(Character::toString))
                .allMatch(letter -> Typography.plain(letter).equals(Normalizer.normalize(letter, Form.NFKC)));
    }

    @Test
    void accentsJoinAsInUnicode() {
        assertThat(IntStream.range(0, 0xD800)
                        .filter(Character::isLetter)
                        .mapToObj(Character::toString)
                        .filter(letter -> Normalizer.isNormalized(letter, Form.NFC))
                        // A spacing mark cannot be part of a name.
                        .filter(letter ->
                                !Normalizer.normalize(letter, Form.NFD).matches(".*\\p{Mc}")))
                .allMatch(letter -> Accents.compose(letter).equals(letter))
                .allMatch(letter ->
                        Accents.compose(Normalizer.normalize(letter, Form.NFD)).equals(letter));
        assertThat(Accents.compose("ê\u0323 x\u0301 \u2126")).isEqualTo("ệ x\u0301 Ω");
    }

    @Test
    void ideographsAndEmojiTakeTwoCells() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                        .filter(c -> Character.isIdeographic(c) || Character.isEmojiPresentation(c))
                        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK))
                .allMatch(c -> Wording.width(Character.toString(c)) == 2);
        assertThat(Wording.width("⟨σ, 𝑥⟩ ⇓ ✓")).isEqualTo(10);
    }
}
