package mini.launcher.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** Finds the value that a word names, among those that an option or a command takes. */
public final class Choices {
    /** What people call things, where the spelling gives no clue. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "c",
            "curly",
            "ml",
            "microcaml",
            "while",
            "simp",
            "graphviz",
            "dot",
            "txt",
            "text",
            "pdf",
            "latex",
            "smt",
            "smt2",
            "lexical",
            "static");

    private Choices() {}

    /** In any letter case. */
    public static <T> Optional<T> named(List<T> values, String word) {
        return values.stream()
                .filter(value -> value.toString().equalsIgnoreCase(word))
                .findFirst();
    }

    public static Language language(String id) {
        List<Language> all = List.of(Language.values());
        return named(all, id)
                .orElseThrow(() -> Failure.usage("there is no language `" + Wording.shorten(id, 40) + "`: choose from "
                        + names(all) + suggestion(all, id)));
    }

    public static <T> String names(List<T> values) {
        return String.join(", ", spellings(values));
    }

    /** To put after a complaint. It is empty if no value comes near. */
    public static <T> String suggestion(List<T> values, String word) {
        List<String> names = spellings(values);
        String wanted = word.toLowerCase(Locale.ROOT).replaceAll("[-_ .]", "");
        return Optional.ofNullable(OTHER_NAMES.get(wanted))
                .filter(names::contains)
                .or(() -> names.stream()
                        .filter(name -> wanted.length() > 2 && (name.endsWith(wanted) || wanted.startsWith(name)))
                        .findFirst())
                .or(() -> Spelling.nearest(wanted, names))
                .or(() -> names.stream()
                        .filter(name -> wanted.length() > 2 && name.contains(wanted))
                        .findFirst())
                .map(name -> " (did you mean `" + name + "`?)")
                .orElse("");
    }

    private static <T> List<String> spellings(List<T> values) {
        return values.stream()
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toList();
    }
}
