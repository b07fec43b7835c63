package mini.compiler.flow;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from natural numbers, as a binary trie. A changed map shares all but one path with the original,
 * and operations on two maps pass over what they share. So a fact for every block costs about as much as the
 * program, and not its blocks times its variables.
 */
public final class IntMap<V> {
    private final @Nullable Node<V> root;

    /** Key 0 is here. Key {@code 2k + 1} is key {@code k} of {@code odd}, and {@code 2k + 2} of {@code even}. */
    private static final class Node<V> {
        final @Nullable V value;
        final @Nullable Node<V> odd;
        final @Nullable Node<V> even;

        /** So that telling two maps apart does not mean searching for the difference. */
        final int hash;

        /** Kept because loop after loop joins nearly the same two maps: one of this round, and one of the last. */
        @Nullable
        Combined<V> latest;

        /** The last node found equal. For the same reason, block after block compares nearly the same two maps. */
        private @Nullable Node<?> twin;

        Node(@Nullable V value, @Nullable Node<V> odd, @Nullable Node<V> even) {
            this.value = value;
            this.odd = odd;
            this.even = even;
            int sum = 1 + Objects.hashCode(value) + 31 * Objects.hashCode(odd) + 8191 * Objects.hashCode(even);
            this.hash = Integer.rotateLeft(sum * 0x9E3779B9, 15);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Only that very node is known to be equal.
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Node<?> node) || hash != node.hash) {
                return false;
            } else if (node != twin
                    && Objects.equals(value, node.value)
                    && Objects.equals(odd, node.odd)
                    && Objects.equals(even, node.even)) {
                twin = node;
            }
            return node == twin;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private record Combined<V>(
            Node<V> right,
            Combination combination,
            @Nullable Node<V> result) {}

    /** Which entries the combination of two maps has. */
    enum Combination {
        UNION,
        INTERSECTION,
        DIFFERENCE
    }

    /** The value for a key that both maps have, or null for none. Results are kept, so maps that share nodes must use the same one for a combination. */
    interface Combiner<V> {
        @Nullable
        V apply(V left, V right);
    }

    public IntMap() {
        this(null);
    }

    private IntMap(@Nullable Node<V> root) {
        this.root = root;
    }

    public @Nullable V get(int key) {
        Node<V> node = root;
        for (int rest = key; node != null && rest > 0; rest = (rest - 1) / 2) {
            node = rest % 2 == 1 ? node.odd : node.even;
        }
        return node == null ? null : node.value;
    }

    /** A null value removes the key. */
    public IntMap<V> with(int key, @Nullable V value) {
        return Objects.equals(get(key), value) ? this : new IntMap<>(with(root, key, value));
    }

    private static <V> @Nullable Node<V> with(@Nullable Node<V> node, int key, @Nullable V value) {
        Node<V> old = node == null ? new Node<>(null, null, null) : node;
        if (key == 0) {
            return node(value, old.odd, old.even);
        }
        return key % 2 == 1
                ? node(old.value, with(old.odd, (key - 1) / 2, value), old.even)
                : node(old.value, old.odd, with(old.even, (key - 1) / 2, value));
    }

    /** No node is empty, so equal maps have the same shape. */
    private static <V> @Nullable Node<V> node(@Nullable V value, @Nullable Node<V> odd, @Nullable Node<V> even) {
        return value == null && odd == null && even == null ? null : new Node<>(value, odd, even);
    }

    /** The entries on which the two maps agree. */
    public IntMap<V> common(IntMap<V> other) {
        return combine(other, Combination.INTERSECTION, (left, right) -> left.equals(right) ? left : null);
    }

    IntMap<V> combine(IntMap<V> other, Combination combination, Combiner<V> values) {
        return new IntMap<>(combine(root, other.root, combination, values));
    }

    @SuppressWarnings("ReferenceEquality") // Sharing is what makes it fast.
    private static <V> @Nullable Node<V> combine(
            @Nullable Node<V> left, @Nullable Node<V> right, Combination combination, Combiner<V> values) {
        if (left == null || right == null) {
            return lone(left, right, combination);
        } else if (left == right) {
            return combination == Combination.DIFFERENCE ? null : left;
        }
        Combined<V> known = left.latest;
        if (known == null || known.right != right || known.combination != combination) {
            known = new Combined<>(right, combination, combineParts(left, right, combination, values));
            left.latest = known;
        }
        return known.result;
    }

    @SuppressWarnings("ReferenceEquality") // A result that equals an operand must be that operand, to be shared.
    private static <V> @Nullable Node<V> combineParts(
            Node<V> left, Node<V> right, Combination combination, Combiner<V> values) {
        V value = left.value == null || right.value == null
                ? lone(left.value, right.value, combination)
                : values.apply(left.value, right.value);
        Node<V> odd = combine(left.odd, right.odd, combination, values);
        Node<V> even = combine(left.even, right.even, combination, values);
        if (odd == left.odd && even == left.even && Objects.equals(value, left.value)) {
            return left;
        } else if (odd == right.odd && even == right.even && Objects.equals(value, right.value)) {
            return right;
        }
        return node(value, odd, even);
    }

    /** What remains of something that at most one side has. */
    private static <T> @Nullable T lone(@Nullable T left, @Nullable T right, Combination combination) {
        return switch (combination) {
            case UNION -> left == null ? right : left;
            case INTERSECTION -> null;
            case DIFFERENCE -> left;
        };
    }

    /** In no useful order. */
    void forEach(BiConsumer<Integer, V> action) {
        forEach(root, 0, 1, action);
    }

    private static <V> void forEach(@Nullable Node<V> node, int key, int stride, BiConsumer<Integer, V> action) {
        if (node != null) {
            if (node.value != null) {
                action.accept(key, node.value);
            }
            forEach(node.odd, key + stride, 2 * stride, action);
            forEach(node.even, key + 2 * stride, 2 * stride, action);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntMap<?> map && Objects.equals(root, map.root);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(root);
    }
}
