package mini.playground.answer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mini.core.Refusal;
import mini.syntax.text.Numerals;
import mini.syntax.text.Wording;

/** What the page asks, under the names that a link uses. Any entry may be wrong, since anyone can write a link. */
public record Question(Map<String, String> entries) {
    /** Names and values in turn. */
    public static Question of(String... pairs) {
        Map<String, String> entries = new HashMap<>();
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            entries.put(pairs[i], pairs[i + 1]);
        }
        return new Question(entries);
    }

    public String text(String name) {
        return entries.getOrDefault(name, "");
    }

    public Optional<String> given(String name) {
        return Optional.of(text(name).strip()).filter(value -> !value.isEmpty());
    }

    public boolean isOn(String name) {
        return given(name)
                .filter(value -> !value.equals("false") && !value.equals("0"))
                .isPresent();
    }

    /** The parts between commas or semicolons. */
    public List<String> list(String name) {
        return Arrays.stream(text(name).split("[,;]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    public Optional<BigInteger> integer(String name) {
        return given(name).map(value -> integer(name, value));
    }

    public List<BigInteger> integers(String name) {
        return list(name).stream().map(value -> integer(name, value)).toList();
    }

    private static BigInteger integer(String name, String value) {
        return Numerals.parse(value).orElseThrow(() -> wrong(name, "an integer", value));
    }

    /** One of the constants, by its name in lower case. */
    public <E extends Enum<E>> Optional<E> choice(String name, E[] constants) {
        List<String> names = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return given(name).map(value -> {
            if (!names.contains(value)) {
                throw wrong(name, "one of " + String.join(", ", names), value);
            }
            return constants[names.indexOf(value)];
        });
    }

    public static Refusal wrong(String name, String expected, String value) {
        return Refusal.usage("`" + name + "` must be " + expected + ", but it is `" + Wording.shorten(value, 40) + "`");
    }
}
