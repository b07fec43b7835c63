package mini.launcher.io;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.syntax.parse.Parser;
import mini.syntax.text.Spelling;

/** Guesses what was meant by the name of a file that is not there. */
final class MissingFile {
    private static final Pattern PROGRAM_TEXT =
            Pattern.compile(":=|->|=>|[=;+*<λ]|\\s[-/]\\s|^(let|fun|if|while|def)\\s|^[0-9]+$|^skip$");

    private MissingFile() {}

    /** To put after the complaint. It is empty if there is no guess. */
    static String hint(String name) {
        File file = new File(name);
        File folder = Objects.requireNonNullElse(file.getParentFile(), new File("."));
        List<String> neighbours =
                Stream.ofNullable(folder.list()).flatMap(Stream::of).sorted().toList();
        String stem = file.getName().replaceFirst("\\.[^.]*$", "");
        return neighbours.stream()
                .filter(other -> other.startsWith(file.getName() + ".")
                        || (other.startsWith(stem + ".")
                                && Parser.languageOfFile(other).isPresent()))
                .findFirst()
                .or(() -> Spelling.nearest(file.getName(), neighbours))
                .map(other -> "; did you mean `" + new File(file.getParentFile(), other) + "`?")
                .orElse(PROGRAM_TEXT.matcher(name).find() ? "; to give a program as text, put -e before it" : "");
    }
}
