package mini.core.program;

import java.util.Map;
import java.util.Optional;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Type;

/** The type of a free variable as people write it: {@code f:int -> bool}. */
public final class AssumptionText {
    private AssumptionText() {}

    public static Optional<Map.Entry<String, Type>> read(String text) {
        int colon = text.indexOf(':');
        return Parser.name(text.substring(0, Math.max(0, colon)))
                .flatMap(name -> Parser.parseType(new SourceText("type", text.substring(colon + 1)))
                        .tree()
                        .map(type -> Map.entry(name, type)));
    }
}
