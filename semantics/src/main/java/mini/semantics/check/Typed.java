package mini.semantics.check;

import java.util.List;
import mini.syntax.tree.Term;
import org.jspecify.annotations.Nullable;

/** A term with the type that inference gave it. {@code failed} says that an error was found at its own rule. */
record Typed(Term term, @Nullable Assumption context, Ty type, List<Typed> premises, boolean failed) {}
