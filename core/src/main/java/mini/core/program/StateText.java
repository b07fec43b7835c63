package mini.core.program;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.core.Refusal;
import mini.semantics.value.Value;
import mini.syntax.parse.Parser;
import mini.syntax.text.Numerals;
import mini.syntax.text.Typography;

/** A starting state as people write it: {@code x=1, b=true}, or as the courses do: <code>{x ↦ 1}</code>. */
public final class StateText {
    private static final Pattern BRACKETED = Pattern.compile("\\{(.*)\\}|\\[(.*)\\]", Pattern.DOTALL);
    private static final Pattern BINDING = Pattern.compile("(.*?)(?:\\|->|->|:=|[=:↦→])(.*)", Pattern.DOTALL);

    private StateText() {}

    /** Throws {@link Refusal}. */
    public static SequencedMap<String, Value> read(String text) {
        String plain = Typography.plain(text).strip();
        boolean isBracketed = BRACKETED.matcher(plain).matches();
        String list = isBracketed ? plain.substring(1, plain.length() - 1) : plain;
        SequencedMap<String, Value> state = new LinkedHashMap<>();
        if (list.equals("∅") || (isBracketed && list.isBlank())) {
            return state;
        }
        for (String binding : list.split("[,;]", -1)) {
            Matcher parts = BINDING.matcher(binding);
            String name = Optional.of(parts)
                    .filter(Matcher::matches)
                    .flatMap(_ -> Parser.name(parts.group(1)))
                    .orElseThrow(() -> Refusal.usage("expected NAME=VALUE, as in x=3, but found `"
                            + (binding.isBlank() ? text : binding.strip()) + "`"));
            state.put(name, value(parts.group(2).strip()));
        }
        return state;
    }

    private static Value value(String text) {
        if (text.equals("true") || text.equals("false")) {
            return new Value.Bool(text.equals("true"));
        }
        return new Value.Int(Numerals.parse(text).orElseThrow(() -> Refusal.usage("`" + text + "` is not an integer")));
    }
}
