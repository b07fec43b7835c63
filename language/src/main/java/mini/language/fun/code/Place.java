package mini.language.fun.code;

import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** What tools learn about a piece of code: its text, the innermost variable in scope, and whether to stop there. */
public record Place(Span span, @Nullable Variable scope, boolean isStatement) {}
