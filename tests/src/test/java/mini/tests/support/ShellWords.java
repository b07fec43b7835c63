package mini.tests.support;

import java.util.List;
import java.util.regex.Pattern;

/** Splits a command as a shell would, for the simple commands of the corpus and the manual. */
public final class ShellWords {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    private ShellWords() {}

    public static List<String> split(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }
}
