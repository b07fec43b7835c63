package mini.semantics.judgment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A memory, an environment or a typing context. It is a finite function: its order matters only to the reader. */
public final class Table implements Phrase {
    public static final Table EMPTY = new Table(new LinkedHashMap<>());

    private final Map<String, Phrase> entries;
    private final int hash;
    private final boolean ground;
    private final long size;

    private Table(Map<String, Phrase> entries) {
        this.entries = entries;
        int hash = 0;
        boolean ground = true;
        long size = 1;
        for (Map.Entry<String, Phrase> entry : entries.entrySet()) {
            int mixed = (entry.getKey().hashCode() * 65_599 + entry.getValue().hashCode()) * 0x9E3779B9;
            hash += mixed ^ (mixed >>> 15);
            ground &= entry.getValue().isGround();
            size += Node.sizeOf(entry.getValue());
        }
        this.hash = hash;
        this.ground = ground;
        this.size = Math.min(size, Integer.MAX_VALUE);
    }

    public static Table of(Map<String, Phrase> entries) {
        return new Table(new LinkedHashMap<>(entries));
    }

    public Map<String, Phrase> entries() {
        return Collections.unmodifiableMap(entries);
    }

    public Table with(String name, Phrase value) {
        Map<String, Phrase> changed = new LinkedHashMap<>(entries);
        changed.put(name, value);
        return new Table(changed);
    }

    public Table map(UnaryOperator<Phrase> change) {
        Map<String, Phrase> changed = new LinkedHashMap<>();
        entries.forEach((name, value) -> changed.put(name, change.apply(value)));
        return new Table(changed);
    }

    long size() {
        return size;
    }

    @Override
    public boolean isGround() {
        return ground;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Table table && hash == table.hash && entries.equals(table.entries));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
