package mini.compiler.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntSetTest {
    @Test
    void agreesWithBitSet() {
        Random random = new Random(1);
        List<IntSet> sets = new ArrayList<>(List.of(IntSet.EMPTY));
        List<BitSet> models = new ArrayList<>(List.of(new BitSet()));
        for (int i = 0; i < 5000; i++) {
            int left = sets.size() - 1 - random.nextInt(Math.min(sets.size(), 3));
            int right = random.nextInt(sets.size());
            int member = random.nextInt(random.nextBoolean() ? 130 : 3000);
            BitSet model = (BitSet) models.get(left).clone();
            IntSet set = sets.get(left);
            switch (random.nextInt(24)) {
                case 0, 1, 2, 3 -> {
                    set = set.union(sets.get(right));
                    model.or(models.get(right));
                }
                case 4 -> {
                    set = set.intersection(sets.get(right));
                    model.and(models.get(right));
                }
                case 5 -> {
                    set = set.minus(sets.get(right));
                    model.andNot(models.get(right));
                }
                case 6, 7, 8, 9 -> {
                    set = set.without(member);
                    model.clear(member);
                }
                default -> {
                    set = set.with(member);
                    model.set(member);
                }
            }
            assertThat(set.members()).isEqualTo(model.stream().boxed().toList());
            assertThat(set.contains(member)).isEqualTo(model.get(member));
            assertThat(set.equals(sets.get(left))).isEqualTo(model.equals(models.get(left)));
            sets.add(set);
            models.add(model);
        }
    }
}
