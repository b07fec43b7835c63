package mini.conform;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.syntax.text.Wording;

/** Cleans what an interpreter writes. */
final class ProcessText {
    private static final int FIRST_LINES = 7;
    private static final int LAST_LINES = 5;
    private static final int LONGEST_LINE = 200;

    /** ECMA-48's control sequences, operating system commands and short escapes, then any other control character. */
    private static final Pattern CONTROL = Pattern.compile("(?:\\e\\[|\\x9b)[0-?]*+[ -/]*+[@-~]"
            + "|\\e\\][^\\a\\e\\n]*+(?:\\a|\\e\\\\)"
            + "|\\e[ -/]*+[0-~]"
            + "|[\\p{Cc}&&[^\\n\\t]]");

    private ProcessText() {}

    static String plain(String text) {
        return CONTROL.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).replaceAll("");
    }

    /** Some interpreters print the program first, and its digits would pass for an answer. */
    static String withoutEcho(String out, String program) {
        String echo =
                Stream.of(program.strip().split("\\s+")).map(Pattern::quote).collect(joining("\\s*+"));
        return out.replaceAll(echo, "");
    }

    /** Both ends, because some languages put a message before its stack trace and others after it. */
    static String excerpt(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        List<String> kept = new ArrayList<>(lines);
        if (lines.size() > FIRST_LINES + LAST_LINES + 1) {
            List<String> middle = kept.subList(FIRST_LINES, lines.size() - LAST_LINES);
            String gap = "(" + Wording.count(middle.size(), "more line") + ")";
            middle.clear();
            kept.add(FIRST_LINES, gap);
        }
        return kept.stream()
                .map(line -> Wording.shorten(line.stripTrailing(), LONGEST_LINE))
                .collect(joining("\n"));
    }
}
