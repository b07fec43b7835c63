package mini.core;

import mini.syntax.text.SourceText;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;

/** An expression of an imperative language by itself. */
public record ParsedExpression(SourceText source, Language language, Expr tree) implements Phrase {}
