package mini.syntax.parse;

import java.util.List;
import java.util.Optional;
import mini.syntax.text.Diagnostic;

/** The outcome of a parse: a tree and warnings, or no tree and errors. The tokens include the comments. */
public record Parsed<T>(Optional<T> tree, List<Diagnostic> diagnostics, List<Token> tokens) {}
