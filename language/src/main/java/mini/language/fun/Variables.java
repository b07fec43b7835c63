package mini.language.fun;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables in scope at the translator's position. */
final class Variables {
    private final Map<String, ArrayDeque<Variable>> byName = new HashMap<>();
    private @Nullable Variable innermost;

    @Nullable
    Variable innermost() {
        return innermost;
    }

    @Nullable
    Variable find(String name) {
        ArrayDeque<Variable> shadowing = byName.get(name);
        return shadowing == null ? null : shadowing.peek();
    }

    void bind(String name, FunctionScope owner, int slot, @Nullable Object constant, @Nullable FunctionCode code) {
        Variable variable = new Variable(name, owner, slot, constant, code, innermost);
        byName.computeIfAbsent(name, _ -> new ArrayDeque<>(1)).push(variable);
        innermost = variable;
    }

    /** Ends the scope of everything bound since {@code mark} was the innermost variable. */
    void restore(@Nullable Variable mark) {
        while (innermost != null && innermost != mark) {
            requireNonNull(byName.get(innermost.name)).pop();
            innermost = innermost.outer;
        }
    }
}
