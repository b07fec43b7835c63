package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.tree.Name;
import mini.syntax.tree.Type;

/** The parameters of a function or a definition. */
final class ParameterParser {
    record Parameter(Name name, Optional<Type> type) {}

    private final Cursor cursor;
    private final TypeParser types;

    ParameterParser(Cursor cursor) {
        this.cursor = cursor;
        this.types = new TypeParser(cursor);
    }

    List<Parameter> row() {
        List<Parameter> parameters = new ArrayList<>();
        while (true) {
            Token first = cursor.peek();
            if (cursor.at(NAME)) {
                parameters.add(new Parameter(cursor.name("a parameter"), Optional.empty()));
            } else if (cursor.accept(LEFT_PAREN)) {
                Name name = cursor.name("a parameter");
                Optional<Type> type = cursor.accept(COLON) ? Optional.of(types.type()) : Optional.empty();
                cursor.close(first);
                cursor.strictness.refuse(first.span(), "parentheses around a parameter", "remove them");
                parameters.add(new Parameter(name, type));
            } else {
                return parameters;
            }
        }
    }

    void refuseCurrying(Parameter extra) {
        String function = switch (cursor.language) {
            case MINIFUN -> "fun %s => …";
            case LAMBDA -> "\\%s -> …";
            default -> "fun %s -> …";
        };
        cursor.strictness.refuse(
                extra.name().span(),
                "this shorthand for a function",
                "start the body with `" + function.formatted(extra.name().text()) + "`");
    }
}
