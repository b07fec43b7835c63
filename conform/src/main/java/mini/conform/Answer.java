package mini.conform;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.syntax.text.Numerals;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;

/** What a run gave, in a form that can be compared. */
public record Answer(Kind kind, String text) {
    public enum Kind {
        VALUE,
        /** An error exit, or no answer on standard output. */
        CRASH,
        HANG,
        FLOOD;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern COMPLAINT = Pattern.compile("(?i)error|exception");
    private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
    private static final Pattern FUNCTION = Pattern.compile("(?i)<fun|\\bclosure\\b");
    private static final Pattern OPEN_CLOSURE = Pattern.compile("(?i)\\bclosure ?[(\\[{]");

    static Answer value(String text) {
        return new Answer(Kind.VALUE, text);
    }

    static Answer of(Language language, int exit, String out, String err) {
        Optional<String> text =
                language == Language.CURLY ? printed(exit, out) : exit == 0 ? lastInteger(out) : Optional.empty();
        return text.map(Answer::value).orElseGet(() -> {
            List<String> lines =
                    (err.isBlank() ? out : err).strip().lines().toList().reversed();
            String said = Stream.concat(lines.stream().filter(COMPLAINT.asPredicate()), lines.stream())
                    .findFirst()
                    .orElse("")
                    .strip();
            return new Answer(
                    Kind.CRASH,
                    (exit == 0 ? "no answer" : "exit " + exit)
                            + (said.isEmpty() ? "" : ": " + Wording.shorten(said, 200)));
        });
    }

    /** Nothing if what was printed last is a function, of whose code the integer is a part. */
    private static Optional<String> lastInteger(String out) {
        return INTEGER.matcher(out)
                .results()
                .reduce((_, last) -> last)
                .filter(last -> !FUNCTION.matcher(out.substring(last.end())).find()
                        && !OPEN_CLOSURE
                                .matcher(out.substring(out.lastIndexOf('\n', last.start()) + 1, last.start()))
                                .find())
                .flatMap(match -> Numerals.parse(match.group()))
                .map(BigInteger::toString);
    }

    /** Curly's answer is its lines of JSON and its exit code. After an error, other lines are taken for its message. */
    private static Optional<String> printed(int exit, String out) {
        List<Collection<? extends Map<String, String>>> prints = new ArrayList<>();
        for (String line : out.lines().filter(text -> !text.isBlank()).toList()) {
            try {
                prints.add(environments(JsonParser.parseString(line)));
            } catch (JsonParseException | IllegalStateException _) {
                if (exit == 0) {
                    return Optional.empty();
                }
            }
        }
        return exit > 1 ? Optional.empty() : Optional.of(curly(prints, exit == 1));
    }

    private static List<Map<String, String>> environments(JsonElement line) {
        List<Map<String, String>> all = new ArrayList<>();
        for (JsonElement object : line.isJsonArray() ? line.getAsJsonArray().asList() : List.of(line)) {
            all.add(new HashMap<>());
            object.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) -> all.getLast().put(name, value.toString()));
        }
        return all;
    }

    /** Order does not count, a set of one is that environment, and a statement that nothing reaches is no line. */
    static String curly(List<Collection<? extends Map<String, String>>> prints, boolean fails) {
        List<String> lines = new ArrayList<>();
        for (Collection<? extends Map<String, String>> print : prints) {
            List<String> objects = print.stream()
                    .map(variables -> new TreeMap<>(variables)
                            .entrySet().stream()
                                    .map(it -> "\"" + it.getKey() + "\":" + it.getValue())
                                    .collect(joining(",", "{", "}")))
                    .distinct()
                    .sorted()
                    .toList();
            if (!objects.isEmpty()) {
                lines.add(objects.size() == 1 ? objects.getFirst() : "[" + String.join(",", objects) + "]");
            }
        }
        if (fails) {
            lines.add("exit 1");
        }
        return String.join("\n", lines);
    }
}
