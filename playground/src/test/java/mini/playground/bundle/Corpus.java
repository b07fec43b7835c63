package mini.playground.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.syntax.parse.Detection;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** The commands of the project's transcripts, as the entries that a link to the same program would have. */
final class Corpus {
    record Call(String command, Map<String, String> entries, boolean hasTimeout) {}

    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Set<String> SETTINGS = Set.of(
            "set",
            "assume",
            "scope",
            "semantics",
            "int",
            "uninitialized",
            "seed",
            "choices",
            "pre",
            "post",
            "registers",
            "analysis",
            "blocks",
            "lang");

    private Corpus() {}

    static List<Call> calls() throws IOException {
        List<Call> calls = new ArrayList<>();
        try (Stream<Path> transcripts = Files.list(Path.of("../tests/corpus"))) {
            for (Path transcript :
                    transcripts.filter(Files::isRegularFile).sorted().toList()) {
                Map<String, String> files = new HashMap<>();
                for (String part : Files.readString(transcript).split("(?m)^(?=--- \\S+$|\\$ |=== )", -1)) {
                    String head = part.lines().findFirst().orElse("");
                    if (head.startsWith("--- ")) {
                        files.put(head.substring(4), part.substring(head.length() + 1));
                    } else if (head.startsWith("$ mini ")) {
                        call(words(head.substring("$ mini ".length())), files).ifPresent(calls::add);
                    }
                }
            }
        }
        return calls;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }

    /** Empty for a command without a program. */
    private static Optional<Call> call(List<String> words, Map<String, String> files) {
        Map<String, String> entries = new TreeMap<>();
        String name = "";
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String previous = i == 0 ? "" : words.get(i - 1);
            if (previous.equals("-e")) {
                entries.put("code", word);
            } else if (previous.startsWith("--") && SETTINGS.contains(previous.substring(2))) {
                entries.merge(previous.substring(2), word, (earlier, later) -> earlier + "," + later);
            } else if (files.containsKey(word) && !entries.containsKey("code")) {
                entries.put("code", files.get(word));
                name = word;
            } else if (word.matches("-?\\d+") && !previous.startsWith("--")) {
                entries.put("input", word);
            }
        }
        if (!entries.containsKey("code")) {
            return Optional.empty();
        }
        Language language = Detection.of(new SourceText(name, entries.get("code")), Optional.empty(), Optional.empty())
                .language();
        entries.putIfAbsent("lang", language.id());
        String first = words.getFirst();
        String command = words.contains("--types") ? "types" : first.matches("[a-z]+") ? first : "run";
        return Optional.of(new Call(command, entries, words.contains("--timeout")));
    }
}
