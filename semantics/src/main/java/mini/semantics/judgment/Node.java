package mini.semantics.judgment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A phrase with parts. Phrases share parts heavily, so hashing and comparing never walk a shared part twice. */
public final class Node implements Phrase {
    public static final Node NOTHING = of(Form.NOTHING);

    private final Form form;
    private final List<Phrase> parts;
    private final int hash;
    private final boolean ground;
    private final long size;

    /** The last node found equal to this one. */
    private @Nullable Node twin;

    public Node(Form form, List<Phrase> parts) {
        this.form = form;
        this.parts = parts;
        int hash = form.name().hashCode();
        boolean ground = !form.isFunction();
        long size = 1;
        for (Phrase part : parts) {
            hash = 31 * Integer.rotateLeft(hash, 7) + part.hashCode();
            ground &= part.isGround();
            size += sizeOf(part);
        }
        this.hash = hash;
        this.ground = ground;
        this.size = Math.min(size, Integer.MAX_VALUE);
    }

    public static Node of(Form form, Phrase... parts) {
        return new Node(form, List.of(parts));
    }

    /** The number of nodes when written out in full. A table counts as one, since nothing walks a ground one. */
    public static long sizeOf(Phrase phrase) {
        return switch (phrase) {
            case Node node -> node.size;
            case Table table when !table.isGround() -> table.size();
            default -> 1;
        };
    }

    public Form form() {
        return form;
    }

    public List<Phrase> parts() {
        return parts;
    }

    public Phrase part(int index) {
        return parts.get(index);
    }

    public Node map(UnaryOperator<Phrase> change) {
        List<Phrase> changed = new ArrayList<>(parts.size());
        for (Phrase part : parts) {
            changed.add(change.apply(part));
        }
        return new Node(form, changed);
    }

    public Node with(int index, Phrase part) {
        List<Phrase> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Node(form, changed);
    }

    @Override
    public boolean isGround() {
        return ground;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The twin is remembered by identity.
    public boolean equals(@Nullable Object other) {
        if (other == this || (other != null && other == twin)) {
            return true;
        } else if (other instanceof Node node && hash == node.hash && form == node.form && parts.equals(node.parts)) {
            twin = node;
            return true;
        }
        return false;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
