package mini.compiler.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import mini.compiler.flow.IntMap.Combination;
import org.jspecify.annotations.Nullable;

/** An immutable set of natural numbers: a map of words, each with a bit for 64 of them. */
public record IntSet(IntMap<Long> words) {
    public static final IntSet EMPTY = new IntSet(new IntMap<>());

    public boolean contains(int member) {
        return (word(member) & bit(member)) != 0;
    }

    public IntSet with(int member) {
        return withWord(member, word(member) | bit(member));
    }

    public IntSet without(int member) {
        return withWord(member, word(member) & ~bit(member));
    }

    public IntSet union(IntSet other) {
        return new IntSet(words.combine(other.words, Combination.UNION, (a, b) -> a | b));
    }

    public IntSet intersection(IntSet other) {
        return new IntSet(words.combine(other.words, Combination.INTERSECTION, (a, b) -> unlessZero(a & b)));
    }

    public IntSet minus(IntSet other) {
        return new IntSet(words.combine(other.words, Combination.DIFFERENCE, (a, b) -> unlessZero(a & ~b)));
    }

    /** In ascending order. */
    public List<Integer> members() {
        List<Integer> members = new ArrayList<>();
        words.forEach((index, word) -> {
            for (long rest = word; rest != 0; rest &= rest - 1) {
                members.add(index * Long.SIZE + Long.numberOfTrailingZeros(rest));
            }
        });
        Collections.sort(members);
        return members;
    }

    private static long bit(int member) {
        return 1L << (member % Long.SIZE);
    }

    private long word(int member) {
        Long word = words.get(member / Long.SIZE);
        return word == null ? 0 : word;
    }

    private IntSet withWord(int member, long word) {
        return new IntSet(words.with(member / Long.SIZE, unlessZero(word)));
    }

    private static @Nullable Long unlessZero(long word) {
        return word == 0 ? null : word;
    }
}
