package mini.language.fun.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound name. Through {@code outer}, the variable bound before it, it also stands for the whole scope there. */
@SuppressWarnings("ClassCanBeRecord") // Two variables are the same only if they are one object.
public final class Variable {
    public final String name;
    public final FunctionCode owner;
    public final int slot;

    /** The literal that it is known to hold. */
    public final @Nullable Object literal;

    /** The function of which it is known to hold a closure. */
    public final @Nullable FunctionCode function;

    public final @Nullable Variable outer;

    public Variable(
            String name,
            FunctionCode owner,
            int slot,
            @Nullable Object literal,
            @Nullable FunctionCode function,
            @Nullable Variable outer) {
        this.name = name;
        this.owner = owner;
        this.slot = slot;
        this.literal = literal;
        this.function = function;
        this.outer = outer;
    }

    /** Whether its value is known before the run, so that no slot or closure need keep it. */
    public boolean isConstant() {
        return literal != null || (function != null && function.isClosed());
    }

    /** Whether it is bound outside every function. No closure need keep it then, since the program does. */
    public boolean isGlobal() {
        return owner.arity == 0;
    }

    /** The names in scope, the innermost first. */
    public static List<String> names(@Nullable Variable innermost) {
        List<String> names = new ArrayList<>();
        for (Variable variable = innermost; variable != null; variable = variable.outer) {
            names.add(variable.name);
        }
        return names;
    }
}
