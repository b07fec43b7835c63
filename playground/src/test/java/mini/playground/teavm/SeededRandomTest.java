package mini.playground.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeededRandomTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -7, Long.MAX_VALUE})
    void agreesWithTheJdk(long seed) {
        Random expected = new Random(seed);
        Random actual = new SeededRandom(seed);
        for (int round = 0; round < 10; round++) {
            for (int bound : new int[] {1, 8, 60, (1 << 30) + 1}) {
                assertThat(actual.nextInt(bound)).isEqualTo(expected.nextInt(bound));
            }
            assertThat(bytes(actual, round)).isEqualTo(bytes(expected, round));
        }
    }

    private static byte[] bytes(Random random, int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
