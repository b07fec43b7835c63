package mini.launcher.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import mini.core.Refusal;
import mini.core.program.StateText;
import mini.semantics.value.Value;
import picocli.CommandLine.TypeConversionException;

/** The variables of one {@code --set}. */
record Setting(SequencedMap<String, Value> variables) {
    static Setting parse(String text) {
        try {
            return new Setting(StateText.read(text));
        } catch (Refusal refusal) {
            throw new TypeConversionException(refusal.problems().getFirst().message());
        }
    }

    static SequencedMap<String, Value> merge(List<Setting> settings) {
        SequencedMap<String, Value> all = new LinkedHashMap<>();
        settings.forEach(setting -> all.putAll(setting.variables()));
        return all;
    }
}
