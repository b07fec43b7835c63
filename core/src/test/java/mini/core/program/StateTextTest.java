package mini.core.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import mini.core.Refusal;
import mini.semantics.value.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1=1,z=-2",
                " x1 = 1 , z = −2 ",
                "{x1 ↦ 1, z ↦ -2}",
                "[𝑥₁ |-> 1; z |-> -2]",
                "x1:1, z:-2",
                "{x1 -> 1, z -> -2}",
                "x1 := 1; z := -2"
            })
    void aStateMayBeWrittenAsAnyCourseDoes(String text) {
        assertThat(StateText.read(text))
                .containsExactly(
                        Map.entry("x1", new Value.Int(BigInteger.ONE)),
                        Map.entry("z", new Value.Int(BigInteger.valueOf(-2))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "[ ]", "∅"})
    void aStateMayBeEmpty(String text) {
        assertThat(StateText.read(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "x=", "=1", "x=1,", "x y=1", "1=1", "x=1.5", "{x=1"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> StateText.read(text)).isInstanceOf(Refusal.class);
    }
}
