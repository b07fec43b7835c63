package mini.semantics.check;

import java.util.List;
import mini.syntax.tree.Term;
import org.jspecify.annotations.Nullable;

/** A term with the type that inference gave it. {@code failed} says that an error was found at its own rule. */
record TypedTerm(Term term, @Nullable Assumption context, TypeNode type, List<TypedTerm> premises, boolean failed) {}
