package mini.playground.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallFormatterTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "%d %s.", "%,d", "%,12d|", "%-6d|%6s", "%06d", "U+%04X", "%04x", "%2$s %1$s %s 100%%"})
    void agreesWithTheJdk(String format) {
        for (int number : new int[] {0, 7, -999, 1000, -123_456, Integer.MAX_VALUE}) {
            assertThat(SmallFormatter.format(format, number, "5%d"))
                    .isEqualTo(String.format(Locale.ROOT, format, number, "5%d"));
        }
    }
}
