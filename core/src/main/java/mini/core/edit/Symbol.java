package mini.core.edit;

import java.util.List;
import java.util.Optional;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/**
 * A variable, or a name that a derivation defines, with every place that names it.
 *
 * @param definition its binder, or else its first assignment
 * @param occurrences in source order, with the definition
 * @param scope where it can be named
 */
public record Symbol(String name, Optional<Span> definition, List<Span> occurrences, Span scope) {
    /** A cursor just after a name is on it too. */
    public Optional<Span> occurrenceAt(int offset) {
        return occurrences.stream()
                .filter(span -> span.start() <= offset && offset <= span.end())
                .findFirst();
    }

    SourceText renamed(SourceText source, String newName) {
        String text = source.text();
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Span span : occurrences) {
            out.append(text, copied, span.start()).append(newName);
            copied = span.end();
        }
        return new SourceText(
                source.name(), out.append(text, copied, text.length()).toString());
    }
}
