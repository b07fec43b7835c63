package mini.semantics.check;

import org.jspecify.annotations.Nullable;

/** The last entry of a typing context Γ. The list is for showing it; lookups go through {@link Inference}'s table. */
final class Assumption {
    final String name;
    final Scheme scheme;
    final @Nullable Assumption outer;

    Assumption(String name, Scheme scheme, @Nullable Assumption outer) {
        this.name = name;
        this.scheme = scheme;
        this.outer = outer;
    }
}
