package mini.semantics.check;

import java.util.List;
import mini.syntax.text.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A type during inference: a node of a union-find graph. A constructor remembers the place that asked for it. */
final class TypeNode {
    enum Shape {
        VARIABLE,
        INT,
        BOOL,
        ARROW
    }

    /** The level of a variable that a {@code let} has generalised, and of an arrow that holds one. */
    static final int GENERIC = Integer.MAX_VALUE;

    final Shape shape;
    final Diagnostic.Note origin;
    final List<TypeNode> parts;

    /** The type that this one has been unified with. */
    @Nullable
    TypeNode link;

    /** How many {@code let} definitions enclose the variable's birth. For an arrow, at least the highest in it. */
    int level;

    /** A variable that stands for an operand of an equality, and so for {@code int} or {@code bool} only. */
    boolean comparable;

    /** The number of the last traversal that came by. Types share parts, and each must be visited once. */
    long visit;

    TypeNode(Shape shape, Diagnostic.Note origin, int level, TypeNode... parts) {
        this.shape = shape;
        this.origin = origin;
        this.level = level;
        this.parts = List.of(parts);
    }

    TypeNode resolved() {
        TypeNode type = this;
        while (type.link != null) {
            type = type.link;
        }
        return type;
    }

    TypeNode parameter() {
        return parts.getFirst().resolved();
    }

    TypeNode result() {
        return parts.getLast().resolved();
    }
}
