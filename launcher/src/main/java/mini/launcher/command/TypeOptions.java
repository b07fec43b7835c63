package mini.launcher.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import mini.core.Start;
import mini.core.program.AssumptionText;
import mini.launcher.io.Failure;
import mini.syntax.tree.Type;
import picocli.CommandLine.Option;

/** {@code --assume}: the types of free variables. */
final class TypeOptions {
    @Option(
            names = "--assume",
            paramLabel = "y:int",
            description = "Give free variables types, as in y:int,b:bool. Repeatable.")
    List<String> assumptions = new ArrayList<>();

    /** A variable that {@code --set} gives a value has that value's type. */
    SequencedMap<String, Type> types(List<Setting> settings) {
        SequencedMap<String, Type> types = Start.with(Setting.merge(settings)).types();
        for (String assumption :
                assumptions.stream().flatMap(AssumptionText::split).toList()) {
            Map.Entry<String, Type> read = AssumptionText.read(assumption)
                    .orElseThrow(
                            () -> Failure.usage("--assume takes NAME:TYPE, as in y:int or 'f:int -> bool', but found `"
                                    + assumption + "`"));
            types.put(read.getKey(), read.getValue());
        }
        return types;
    }
}
