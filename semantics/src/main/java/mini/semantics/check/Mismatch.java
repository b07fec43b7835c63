package mini.semantics.check;

import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** Words a type error: both types, the place that failed, and the places that fixed each type. */
final class Mismatch {
    private static final int LONGEST_TYPE = 200;

    private Mismatch() {}

    static Diagnostic describe(TypeNode expected, TypeNode actual, Unifier.Clash clash, Span span, Language language) {
        TypeNames names = new TypeNames(language);
        String has = names.show(actual, LONGEST_TYPE);
        TypeNode variable = clash.expected().shape == TypeNode.Shape.VARIABLE ? clash.expected() : clash.actual();
        if (variable.shape == TypeNode.Shape.VARIABLE && variable.comparable) {
            return new Diagnostic(
                            Diagnostic.Kind.TYPE, span, "functions cannot be compared, but this has type `" + has + "`")
                    .withNote(variable.origin.span(), "the comparison needs two integers or two booleans");
        }
        Diagnostic error = new Diagnostic(
                Diagnostic.Kind.TYPE,
                span,
                "expected `" + names.show(expected, LONGEST_TYPE) + "`, but this has type `" + has + "`");
        if (variable.shape == TypeNode.Shape.VARIABLE) {
            return error.withHint("`" + names.show(variable, LONGEST_TYPE)
                    + "` would have to contain itself: look for a function applied to itself, or a missing argument");
        }
        Diagnostic.Note wanted = clash.expected().origin;
        if (!wanted.span().equals(Span.NONE)) {
            error = error.withNote(
                    wanted.span(),
                    "`" + names.show(clash.expected(), LONGEST_TYPE) + "` is expected because " + wanted.message());
        }
        Diagnostic.Note found = clash.actual().origin;
        boolean isElsewhere =
                found.span().start() < span.start() || found.span().end() > span.end();
        return isElsewhere && !found.span().equals(Span.NONE)
                ? error.withNote(
                        found.span(),
                        "`" + names.show(clash.actual(), LONGEST_TYPE) + "` was found because " + found.message())
                : error;
    }
}
