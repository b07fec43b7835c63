package mini.language.fun;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that the translator has seen bound. {@code outer} is the variable bound before it, so each one also stands for
 * the whole scope at its place. It may be known to hold a constant, or a closure of known code.
 */
final class Variable {
    /** The slot of a recursive function's own name, which it finds in its callee argument. */
    static final int SELF = -1;

    final String name;
    final FunctionScope owner;
    final int slot;
    final @Nullable Object constant;
    final @Nullable FunctionCode code;
    final @Nullable Variable outer;

    Variable(
            String name,
            FunctionScope owner,
            int slot,
            @Nullable Object constant,
            @Nullable FunctionCode code,
            @Nullable Variable outer) {
        this.name = name;
        this.owner = owner;
        this.slot = slot;
        this.constant = constant;
        this.code = code;
        this.outer = outer;
    }

    /** The names in scope, the innermost first. */
    static List<String> names(@Nullable Variable innermost) {
        List<String> names = new ArrayList<>();
        for (Variable variable = innermost; variable != null; variable = variable.outer) {
            names.add(variable.name);
        }
        return names;
    }
}
