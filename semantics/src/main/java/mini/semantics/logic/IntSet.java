package mini.semantics.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import mini.syntax.tree.BinaryOperator;

/** A union of ranges: whether it holds the very negative numbers, and the numbers at which that changes, ascending. */
record IntSet(boolean startsInside, List<BigInteger> changes) {
    static final IntSet ALL = new IntSet(true, List.of());

    static IntSet where(BinaryOperator comparison, BigInteger bound) {
        BigInteger next = bound.add(BigInteger.ONE);
        return switch (comparison) {
            case LESS -> new IntSet(true, List.of(bound));
            case LESS_EQUAL -> new IntSet(true, List.of(next));
            case GREATER -> new IntSet(false, List.of(next));
            case GREATER_EQUAL -> new IntSet(false, List.of(bound));
            default -> new IntSet(comparison == BinaryOperator.NOT_EQUAL, List.of(bound, next));
        };
    }

    boolean isEmpty() {
        return !startsInside && changes.isEmpty();
    }

    IntSet complement() {
        return new IntSet(!startsInside, changes);
    }

    IntSet union(IntSet other) {
        return complement().intersection(other.complement()).complement();
    }

    IntSet intersection(IntSet other) {
        SortedSet<BigInteger> points = new TreeSet<>(changes);
        points.addAll(other.changes);
        List<BigInteger> kept = new ArrayList<>();
        boolean inside = startsInside && other.startsInside;
        for (BigInteger point : points) {
            if (inside != (contains(point) && other.contains(point))) {
                inside = !inside;
                kept.add(point);
            }
        }
        return new IntSet(startsInside && other.startsInside, kept);
    }

    boolean contains(BigInteger number) {
        int found = Collections.binarySearch(changes, number);
        int changesUpToIt = found >= 0 ? found + 1 : -found - 1;
        return startsInside == (changesUpToIt % 2 == 0);
    }

    List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        for (int end = startsInside ? 0 : 1; end <= changes.size(); end += 2) {
            ranges.add(new Range(
                    end == 0 ? Optional.empty() : Optional.of(changes.get(end - 1)),
                    end == changes.size()
                            ? Optional.empty()
                            : Optional.of(changes.get(end).subtract(BigInteger.ONE))));
        }
        return ranges;
    }

    Range hull() {
        return ranges().stream().reduce(Range::hull).orElse(Range.ALL);
    }

    /** Says that the value is in the set: as bounds with exceptions if the gaps are single numbers, else by cases. */
    Prop describe(Polynomial value) {
        List<Range> gaps = hull().toSet().intersection(complement()).ranges();
        if (!isEmpty() && gaps.stream().allMatch(gap -> gap.low().equals(gap.high())) && !isOnlyPoints()) {
            return hull().contains(value)
                    .and(Prop.all(
                            gaps.stream().map(gap -> gap.contains(value).not()).toList()));
        }
        return Prop.junction(
                false, ranges().stream().map(range -> range.contains(value)).toList());
    }

    private boolean isOnlyPoints() {
        return ranges().stream()
                .allMatch(range -> range.low().isPresent() && range.low().equals(range.high()));
    }
}
