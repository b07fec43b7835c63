package mini.compiler.flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IntMapTest {
    private static final int SIZE = 2000;

    private int comparisons;

    /** All have one hash, so only a comparison tells them apart. */
    private final class Counted {
        private final int number;

        Counted(int number) {
            this.number = number;
        }

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Counted it && number == it.number;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    /** As the facts of two rounds grow from block to block. */
    @Test
    void comparingAndJoiningMapsThatGrowAlikeIsNotQuadratic() {
        IntMap<Counted> first = new IntMap<>();
        IntMap<Counted> second = new IntMap<>();
        for (int key = 0; key < SIZE; key++) {
            first = first.with(key, new Counted(key));
            second = second.with(key, new Counted(key));
            assertThat(first.equals(second)).isTrue();
            assertThat(first.equals(second.with(key, new Counted(-1)))).isFalse();
            assertThat(first.common(second).get(key)).isNotNull();
        }
        assertThat(comparisons).isLessThan(100 * SIZE);
    }
}
