package mini.launcher.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.launcher.io.Failure;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import picocli.CommandLine.Option;

/** {@code --assume}: the types of free variables. */
final class TypeOptions {
    @Option(names = "--assume", paramLabel = "y:int", description = "Give a free variable a type. Repeatable.")
    List<String> assumptions = new ArrayList<>();

    /** A variable that {@code --set} gives a value has that value's type. */
    SequencedMap<String, Type> types(List<Setting> settings) {
        SequencedMap<String, Type> types = new LinkedHashMap<>();
        settings.forEach(setting -> types.put(
                setting.name(),
                setting.value() instanceof Term.Bool ? new Type.Bool(Span.NONE) : new Type.Int(Span.NONE)));
        for (String assumption : assumptions) {
            int colon = assumption.indexOf(':');
            Optional<Type> type = Parser.parseType(new SourceText("--assume", assumption.substring(colon + 1)))
                    .tree();
            if (colon <= 0 || type.isEmpty()) {
                throw Failure.usage(
                        "--assume takes NAME:TYPE, as in y:int or 'f:int -> bool', but found `" + assumption + "`");
            }
            types.put(assumption.substring(0, colon).strip(), type.get());
        }
        return types;
    }
}
