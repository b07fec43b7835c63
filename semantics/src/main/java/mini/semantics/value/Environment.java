package mini.semantics.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A functional environment ρ: a list of bindings, in which a later one hides an earlier one. */
public final class Environment {
    public static final Environment EMPTY = new Environment(null);

    public record Binding(String name, Value value, Environment outer) {}

    private final @Nullable Binding last;

    private Environment(@Nullable Binding last) {
        this.last = last;
    }

    public Optional<Binding> last() {
        return Optional.ofNullable(last);
    }

    /** ρ[x ↦ v]. */
    public Environment with(String name, Value value) {
        return new Environment(new Binding(name, value, this));
    }

    /** Without the binding of a name, so that dynamic scope does not pile up bindings that nothing can see. */
    public Environment without(String name) {
        List<Binding> later = new ArrayList<>();
        for (Binding binding = last; binding != null; binding = binding.outer().last) {
            if (binding.name().equals(name)) {
                Environment rest = binding.outer();
                for (Binding kept : later.reversed()) {
                    rest = rest.with(kept.name(), kept.value());
                }
                return rest;
            }
            later.add(binding);
        }
        return this;
    }

    public Optional<Value> get(String name) {
        for (Binding binding = last; binding != null; binding = binding.outer().last) {
            if (binding.name().equals(name)) {
                return Optional.of(binding.value());
            }
        }
        return Optional.empty();
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Binding binding = last; binding != null; binding = binding.outer().last) {
            names.add(binding.name());
        }
        return names;
    }
}
