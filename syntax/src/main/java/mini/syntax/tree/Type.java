package mini.syntax.tree;

/** A type annotation. */
public sealed interface Type {
    Span span();

    record Int(Span span) implements Type {}

    record Bool(Span span) implements Type {}

    record Arrow(Type parameter, Type result, Span span) implements Type {}
}
