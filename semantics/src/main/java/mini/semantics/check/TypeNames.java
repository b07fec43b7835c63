package mini.semantics.check;

import java.util.IdentityHashMap;
import mini.syntax.print.Style;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Prints types, naming their variables {@code 'a}, {@code 'b}, … in order of appearance. */
final class TypeNames {
    private static final int LETTERS = 26;

    private final Style style;
    private final IdentityHashMap<TypeNode, String> names = new IdentityHashMap<>();

    TypeNames(Language language) {
        this.style = Style.of(language);
    }

    /** Cut after about {@code limit} characters: a type with shared parts can be exponentially long. */
    String show(TypeNode type, int limit) {
        StringBuilder out = new StringBuilder();
        write(type.resolved(), out, limit);
        return Wording.shorten(out.toString(), limit);
    }

    private void write(TypeNode type, StringBuilder out, int limit) {
        for (; type.shape == TypeNode.Shape.ARROW && out.length() <= limit; type = type.result()) {
            boolean grouped = type.parameter().shape == TypeNode.Shape.ARROW;
            out.append(grouped ? "(" : "");
            write(type.parameter(), out, limit);
            out.append(grouped ? ") -> " : " -> ");
        }
        out.append(
                type.shape == TypeNode.Shape.VARIABLE ? name(type) : style.typeName(type.shape == TypeNode.Shape.INT));
    }

    private String name(TypeNode variable) {
        int number = names.size();
        return names.computeIfAbsent(
                variable, _ -> "'" + (char) ('a' + number % LETTERS) + (number < LETTERS ? "" : number / LETTERS));
    }
}
