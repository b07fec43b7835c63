package mini.semantics.check;

import java.util.List;
import mini.syntax.tree.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term with the type that inference gave it.
 *
 * @param lookedUp what the context says of it, if it is a bound variable
 * @param failed whether an error was found at its own rule
 */
record TypedTerm(
        Term term,
        @Nullable Assumption context,
        TypeNode type,
        @Nullable Scheme lookedUp,
        List<TypedTerm> premises,
        boolean failed) {}
