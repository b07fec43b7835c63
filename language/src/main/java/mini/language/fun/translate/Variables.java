package mini.language.fun.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Variable;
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

    Variable bind(
            String name, FunctionCode owner, int slot, @Nullable Object literal, @Nullable FunctionCode function) {
        Variable variable = new Variable(name, owner, slot, literal, function, innermost);
        byName.computeIfAbsent(name, _ -> new ArrayDeque<>(1)).push(variable);
        innermost = variable;
        return variable;
    }

    /** Ends the scope of everything bound since {@code mark} was the innermost variable. */
    void restore(@Nullable Variable mark) {
        while (innermost != null && innermost != mark) {
            requireNonNull(byName.get(innermost.name)).pop();
            innermost = innermost.outer;
        }
    }
}
