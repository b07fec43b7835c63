package mini.launcher.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mini.core.session.Entries;
import mini.core.session.Session;

/** Groups typed lines into entries. A command always starts one, and the core says where the others end. */
record LineGrouping(Supplier<Session> session) {
    private static final Map<String, String> BARE_WORDS = Map.of("help", ":help", "exit", ":quit", "quit", ":quit");

    static boolean isCommand(String text) {
        return text.strip().startsWith(":") && !text.strip().startsWith(":=");
    }

    static Optional<MetaCommand> commandOf(String entry) {
        return isCommand(entry) ? MetaCommand.named(entry.strip().split("\\s+", 2)[0]) : Optional.empty();
    }

    /** {@code text} has no line ending at its end, unless its last line is empty. */
    boolean needsMore(String text) {
        String last = parts(text).getLast();
        if (!isCommand(last)) {
            return Entries.isUnfinished(last, session.get());
        }
        return commandOf(last).filter(MetaCommand::takesCode).isPresent()
                && Entries.isCutShort(last.replaceFirst("^\\s*\\S+", ""), session.get());
    }

    List<String> entries(String text) {
        return parts(text.stripTrailing()).stream()
                .flatMap(part -> isCommand(part) ? Stream.of(part) : Entries.split(part, session.get()).stream())
                .toList();
    }

    private List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            String meant = parts.isEmpty() ? asCommand(line) : line;
            parts.add(parts.isEmpty() || commandOf(meant).isPresent() ? meant : parts.removeLast() + "\n" + meant);
        }
        return parts;
    }

    /** {@code help} and {@code exit} are obeyed, unless the user has defined them. */
    private String asCommand(String line) {
        String word = line.strip().replaceFirst("(\\(\\))?;*$", "");
        return session.get().all().stream().anyMatch(shown -> shown.name().equals(word))
                ? line
                : BARE_WORDS.getOrDefault(word, line);
    }
}
