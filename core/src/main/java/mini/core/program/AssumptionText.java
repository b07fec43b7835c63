package mini.core.program;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Type;

/** The type of a free variable as people write it: {@code f:int -> bool}. */
public final class AssumptionText {
    private AssumptionText() {}

    /** The assumptions in a list of them, which may stand in braces as a context does. */
    public static Stream<String> split(String list) {
        String text = list.strip();
        boolean isBraced = text.startsWith("{") && text.endsWith("}");
        return Stream.of((isBraced ? text.substring(1, text.length() - 1) : text).split("[,;]", -1))
                .map(String::strip)
                .filter(assumption -> !isBraced || !assumption.isEmpty());
    }

    public static Optional<Map.Entry<String, Type>> read(String text) {
        int colon = text.indexOf(':');
        return Parser.name(text.substring(0, Math.max(0, colon)))
                .flatMap(name -> Parser.parseType(new SourceText("type", text.substring(colon + 1)))
                        .tree()
                        .map(type -> Map.entry(name, type)));
    }
}
